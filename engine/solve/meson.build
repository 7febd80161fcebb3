subdir('fast')
subdir('paper')
subdir('steps')

engine_sources += files(
  'solve.c',
)
