engine_sources += files(
  'coefficient-bars.c',
  'digits.c',
  'exploration.c',
  'graph.c',
  'heights.c',
  'ruler.c',
  'sign-map.c',
  'snap.c',
)
