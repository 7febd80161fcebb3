engine_sources += files(
  'lifting.c',
  'peeled.c',
  'stairs.c',
  'top.c',
)
