runs_dep = declare_dependency(
  link_with: static_library('plot-runs', 'runs.c', dependencies: engine_dep),
  dependencies: engine_dep,
)

foreach name : ['charts', 'tables']
  program = executable('test-' + name, 'test-' + name + '.c', dependencies: runs_dep)
  test(name, program, suite: 'plot', env: test_env, kwargs: test_options)
endforeach
