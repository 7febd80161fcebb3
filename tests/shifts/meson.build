planted_dep = declare_dependency(
  link_with: static_library('planted', 'planted.c', dependencies: support_dep),
  dependencies: support_dep,
)

foreach name : ['peel', 'rest', 'shifts', 'telling']
  program = executable('test-' + name, 'test-' + name + '.c', dependencies: [planted_dep, tsan_dep])
  test(name, program, suite: 'shifts', env: test_env, kwargs: test_options)
endforeach

benchmarks += executable(
  'bench-shifts',
  ['bench-shifts.c', '../bench/measure.c'],
  dependencies: planted_dep,
  build_by_default: false,
)
