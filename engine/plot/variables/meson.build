engine_sources += files(
  'findings.c',
  'kronecker.c',
  'plane.c',
  'sources.c',
  'top-terms.c',
  'vanishing.c',
)
