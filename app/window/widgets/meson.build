window_sources += files(
  'dialogs.c',
  'label-text.c',
)
