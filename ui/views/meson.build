ui_sources += files(
  'figure.c',
  'notes.c',
  'panes.c',
  'profiler.c',
  'view-page.c',
  'views.c',
)
