foreach name : ['expression-box', 'functions']
  program = executable('test-' + name, 'test-' + name + '.c', dependencies: [support_dep, tsan_dep])
  test(name, program, suite: 'box', env: test_env, kwargs: test_options)
endforeach

subdir('program')
