engine_sources += files(
  'event.c',
  'labels.c',
  'peeling.c',
  'settings.c',
  'summary.c',
  'trace.c',
)
