ui_sources += files(
  'chart.c',
  'frame.c',
  'mark-labels.c',
  'marks.c',
  'paint.c',
  'table-view.c',
  'theme.c',
)
