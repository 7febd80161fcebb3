ui_sources += files(
  'figure.c',
  'notes.c',
  'panes.c',
  'profiler.c',
  'slots.c',
  'view-page.c',
  'views.c',
)
