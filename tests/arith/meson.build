foreach name : ['arith', 'products']
  program = executable('test-' + name, 'test-' + name + '.c', dependencies: [support_dep, tsan_dep])
  test(name, program, suite: 'arith', env: test_env, kwargs: test_options)
endforeach
