ui_sources += files(
  'upright.c',
  'worker.c',
)
