engine_sources += files(
  'axis.c',
  'build.c',
  'expansion.c',
  'ink.c',
  'ladder.c',
  'lanes.c',
  'pgfplots.c',
  'plot.c',
  'primes.c',
  'profile.c',
  'result.c',
  'scene.c',
)
