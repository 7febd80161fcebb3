window_sources += files(
  'cost.c',
  'editor.c',
  'history-list.c',
  'mystery.c',
  'problem-pane.c',
  'program-form.c',
  'reading-view.c',
  'settings-form.c',
  'shifts-choice.c',
)
