engine_sources += files(
  'bracket.c',
  'descartes.c',
  'positive-roots.c',
  'power-sum.c',
  'real-roots.c',
  'rolle.c',
)
