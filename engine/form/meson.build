engine_sources += files(
  'expansion.c',
  'form.c',
  'scale.c',
)
