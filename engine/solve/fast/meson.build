engine_sources += files(
  'fast-shift.c',
  'fast-terms.c',
  'fast.c',
  'lifting.c',
  'prony.c',
  'smooth.c',
)
