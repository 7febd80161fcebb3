ui_sources += files(
  'chart.c',
  'frame.c',
  'mark-labels.c',
  'marks.c',
  'paint.c',
  'paths.c',
  'table-header.c',
  'table-view.c',
  'texts.c',
  'theme.c',
)
