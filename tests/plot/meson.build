runs_dep = declare_dependency(
  link_with: static_library('plot-runs', 'runs.c', dependencies: support_dep),
  dependencies: support_dep,
)

foreach name : ['charts', 'tables']
  program = executable('test-' + name, 'test-' + name + '.c', dependencies: runs_dep)
  test(name, program, suite: 'plot', env: test_env, kwargs: test_options)
endforeach
