ui_sources += files(
  'fonts.c',
  'formula.c',
  'glyphs.c',
  'shapes.c',
  'typeset.c',
)
