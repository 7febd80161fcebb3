engine_sources += files(
  'circuit.c',
  'code.c',
  'compile.c',
  'laurent.c',
  'monomials.c',
  'quotient.c',
  'reduction.c',
  'roles.c',
  'scalars.c',
  'share.c',
  'sums.c',
)
