engine_sources += files(
  'exact-group.c',
  'exponents.c',
  'leading-power.c',
  'linear-system.c',
  'parts.c',
  'peel.c',
  'rest.c',
  'rivals.c',
  'search.c',
  'shift-product.c',
  'shifts.c',
  'sum.c',
)
