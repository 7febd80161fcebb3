engine_sources += files(
  'joining.c',
  'peeled.c',
  'stairs.c',
  'top.c',
)
