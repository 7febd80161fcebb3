ui_sources += files(
  'fonts.c',
  'formula.c',
  'glyphs.c',
  'typeset.c',
)
