engine_sources += files(
  'display.c',
  'markup.c',
  'notation.c',
  'prose.c',
  'spell.c',
  'symbol.c',
  'tex.c',
)
