engine_sources += files(
  'circuit.c',
  'code.c',
  'compile.c',
  'laurent.c',
  'monomials.c',
  'poles.c',
  'quotient.c',
  'reduction.c',
  'roles.c',
  'scalars.c',
  'share.c',
  'sums.c',
)
