engine_sources += files(
  'axis.c',
  'bars.c',
  'board.c',
  'build.c',
  'clocks.c',
  'columns.c',
  'draw.c',
  'framing.c',
  'gathered.c',
  'ink.c',
  'lanes.c',
  'numbers.c',
  'one-prime.c',
  'plot.c',
  'primes.c',
  'product.c',
  'recurrence.c',
  'result.c',
  'scene.c',
  'sieve.c',
  'table.c',
  'threads.c',
  'values.c',
)

subdir('explore')
subdir('variables')
