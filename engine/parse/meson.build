subdir('dialects')
subdir('language')

engine_sources += files(
  'decode.c',
  'parse.c',
)
