engine_sources += files(
  'expansion.c',
  'form.c',
  'random.c',
  'scale.c',
  'size.c',
  'uniqueness.c',
  'value.c',
)
