engine_sources += files(
  'axis.c',
  'build.c',
  'columns.c',
  'draw.c',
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

subdir('explore')
