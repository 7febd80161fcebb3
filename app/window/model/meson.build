window_sources += files(
  'attempt.c',
  'autosave.c',
  'boxes.c',
  'examples.c',
  'history.c',
  'preferences.c',
  'presets.c',
  'problem.c',
  'runner.c',
  'statement.c',
)
