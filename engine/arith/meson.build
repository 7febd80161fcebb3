engine_sources += files(
  'evaluate.c',
  'field.c',
  'logarithm.c',
  'parallel.c',
  'reconstruct.c',
  'roots.c',
  'transform.c',
  'vandermonde.c',
)
