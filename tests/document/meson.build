foreach name : ['document', 'storage']
  exe = executable('test-' + name, 'test-@0@.c'.format(name), dependencies: engine_dep)
  test('document-' + name, exe, env: test_env, kwargs: test_options)
endforeach
