engine_sources += files(
  'coefficients.c',
  'digits.c',
  'exploration.c',
  'graph.c',
  'heights.c',
  'ruler.c',
  'sign-map.c',
  'snap.c',
)
