engine_sources += files(
  'equation.c',
  'export.c',
  'page.c',
  'pgfplots.c',
  'record.c',
  'report.c',
  'slides.c',
  'systems.c',
  'tables.c',
  'tikz.c',
)
