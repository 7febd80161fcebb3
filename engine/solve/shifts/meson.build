engine_sources += files(
  'coefficients.c',
  'exact-group.c',
  'exponents.c',
  'parts.c',
  'peel.c',
  'product.c',
  'rest.c',
  'rivals.c',
  'search.c',
  'shifts.c',
  'sum.c',
)
