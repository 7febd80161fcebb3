engine_sources += files(
  'display.c',
  'export.c',
  'markup.c',
  'notation.c',
  'prose.c',
  'record.c',
  'remark.c',
  'spell.c',
  'symbol.c',
  'systems.c',
  'tex.c',
)
