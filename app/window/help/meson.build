window_sources += files(
  'help-page.c',
  'help-window.c',
  'markdown.c',
)
