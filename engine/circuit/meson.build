engine_sources += files(
  'circuit.c',
  'compile.c',
  'reduction.c',
  'scalars.c',
  'share.c',
)
