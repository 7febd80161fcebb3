program = executable('test-real-roots', 'test-real-roots.c', dependencies: fixture_dep)
test('real-roots', program, suite: 'external', env: test_env, kwargs: test_options)

benchmarks += executable('bench-roots', 'bench-roots.c', '../bench/measure.c', dependencies: engine_dep, build_by_default: false)
