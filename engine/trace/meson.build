engine_sources += files(
  'event.c',
  'labels.c',
  'settings.c',
  'summary.c',
  'trace.c',
)
