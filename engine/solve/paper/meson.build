engine_sources += files(
  'estimate.c',
  'oracle.c',
  'paper-shift.c',
  'paper-terms.c',
  'paper.c',
)
