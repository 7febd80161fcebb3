window_sources += files(
  'autosave.c',
  'examples.c',
  'preferences.c',
  'problem.c',
  'runner.c',
)
