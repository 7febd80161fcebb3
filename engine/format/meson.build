engine_sources += files(
  'markup.c',
  'notation.c',
  'prose.c',
  'spell.c',
  'symbol.c',
  'tex.c',
)
