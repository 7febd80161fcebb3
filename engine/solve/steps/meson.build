engine_sources += files(
  'check.c',
  'dense.c',
  'derivatives.c',
  'image.c',
  'low-degree.c',
  'profile.c',
  'residues.c',
  'run.c',
  'sparse-shift.c',
)
