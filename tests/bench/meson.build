benchmarks += executable(
  'bench',
  ['baseline.c', 'bench.c', 'measure.c'],
  dependencies: support_dep,
  build_by_default: false,
)
