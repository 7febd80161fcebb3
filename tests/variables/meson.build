variables_dep = declare_dependency(
  link_with: static_library('planted-variables', 'planted.c', dependencies: fixture_dep),
  dependencies: fixture_dep,
)

foreach name : ['planted']
  program = executable('test-' + name, 'test-' + name + '.c', dependencies: variables_dep)
  test('variables-' + name, program, suite: 'variables', env: test_env, kwargs: test_options)
endforeach

executable(
  'bench-variables',
  ['bench-variables.c', '../bench/measure.c'],
  dependencies: variables_dep,
  build_by_default: false,
)
