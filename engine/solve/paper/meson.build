engine_sources += files(
  'consult.c',
  'estimate.c',
  'oracle.c',
  'paper-shift.c',
  'paper-terms.c',
  'paper.c',
)
