engine_sources += files(
  'event.c',
  'finding.c',
  'labels.c',
  'peeling.c',
  'settings.c',
  'summary.c',
  'trace.c',
)
