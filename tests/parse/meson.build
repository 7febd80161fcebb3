foreach name : ['dialects', 'language', 'limits', 'lists', 'samples']
  exe = executable('test-' + name, 'test-@0@.c'.format(name), 'check.c', dependencies: engine_dep)
  test('parse-' + name, exe, env: test_env, kwargs: test_options)
endforeach
