subdir('fast')
subdir('paper')
subdir('shifts')
subdir('steps')
subdir('variables')

engine_sources += files(
  'solve.c',
)
