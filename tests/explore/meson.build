foreach name, suite : {'analysis': 'explore', 'graphs': 'explore', 'drawings': 'external'}
  program = executable('test-' + name, 'test-' + name + '.c', dependencies: [fixture_dep, runs_dep, ui_dep])
  test(name, program, suite: suite, env: name == 'drawings' ? ui_env : test_env, kwargs: test_options)
endforeach

test(
  'window-explore',
  headless,
  suite: 'explore',
  env: window_env,
  depends: [lacuna, compiled_schema],
  kwargs: test_options + {
    'args': [executable('test-window-explore', 'test-window.c', dependencies: harness_dep), '--tap'],
  },
)

benchmarks += executable('bench-explore', 'bench-explore.c', dependencies: harness_dep, build_by_default: false)
