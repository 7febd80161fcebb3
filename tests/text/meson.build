foreach name : ['markup', 'spell']
  program = executable('test-' + name, 'test-' + name + '.c', dependencies: fixture_dep)
  test(name, program, suite: 'text', env: test_env, kwargs: test_options)
endforeach
