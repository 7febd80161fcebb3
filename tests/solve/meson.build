foreach name : ['centre', 'fast', 'job', 'low-degree', 'oracle', 'paper', 'refusals', 'small-primes', 'sparse-shift']
  program = executable('test-' + name, 'test-' + name + '.c', dependencies: [support_dep, job_dep, tsan_dep])
  test(name, program, suite: 'solve', env: test_env, kwargs: test_options)
endforeach
