engine_sources += files(
  'evaluate.c',
  'field.c',
  'logarithm.c',
  'multiply.c',
  'node-tree.c',
  'parallel.c',
  'rational-roots.c',
  'reconstruct.c',
  'recurrence.c',
  'roots.c',
  'transform.c',
  'vandermonde.c',
)
