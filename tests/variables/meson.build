variables_dep = declare_dependency(
  link_with: static_library('planted-variables', 'planted.c', dependencies: fixture_dep),
  dependencies: fixture_dep,
)

foreach name : ['planted', 'told', 'variables']
  program = executable('test-' + name, 'test-' + name + '.c', dependencies: variables_dep)
  test(name, program, suite: 'variables', env: test_env, kwargs: test_options)
endforeach

# This needs gp, maxima and SymPy. Debian's SymPy is for the system's own Python.
program = executable(
  'test-exported',
  'test-exported.c',
  c_args: '-DPYTHON="@0@"'.format(find_program('/usr/bin/python3', 'python3').full_path()),
  dependencies: variables_dep,
)
test('exported', program, suite: 'external', env: test_env, kwargs: test_options)

benchmarks += executable(
  'bench-variables',
  ['bench-variables.c', '../bench/measure.c'],
  dependencies: variables_dep,
  build_by_default: false,
)
