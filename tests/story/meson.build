foreach name : ['story']
  program = executable('test-' + name, 'test-' + name + '.c', dependencies: fixture_dep)
  test(name, program, suite: 'story', env: test_env, kwargs: test_options)
endforeach
