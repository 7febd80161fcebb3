window_sources += files(
  'cost.c',
  'editor.c',
  'mystery.c',
  'problem-pane.c',
  'settings-form.c',
)
