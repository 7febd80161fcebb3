engine_sources += files(
  'bracket.c',
  'descartes.c',
  'evaluator.c',
  'interval.c',
  'positive-roots.c',
  'power-sum.c',
  'real-roots.c',
  'recentre.c',
  'rolle.c',
)
