window_sources += files(
  'export-dialog.c',
  'formats.c',
)
