engine_sources += files(
  'axis.c',
  'build.c',
  'columns.c',
  'gathered.c',
  'ink.c',
  'lanes.c',
  'one-prime.c',
  'plot.c',
  'primes.c',
  'result.c',
  'scene.c',
  'table.c',
)
