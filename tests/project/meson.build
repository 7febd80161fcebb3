test('translations', find_program('translations'), protocol: 'tap', suite: 'project')
test('layout', find_program('layout.py'), protocol: 'tap', suite: 'project')

program = executable('test-flatpak', 'test-flatpak.c', dependencies: engine_dep)
test('flatpak', program, suite: 'project', env: test_env, kwargs: test_options)
test('set-up', find_program('set-up'), protocol: 'tap', suite: 'project')
