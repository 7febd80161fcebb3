engine_sources += files(
  'fast-shift.c',
  'fast-terms.c',
  'fast.c',
  'prony.c',
  'smooth.c',
)
