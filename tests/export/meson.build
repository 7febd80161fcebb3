foreach name : ['export', 'general-forms']
  program = executable('test-' + name, 'test-' + name + '.c', dependencies: fixture_dep)
  test(name, program, suite: 'export', env: test_env, kwargs: test_options)
endforeach

# These need pdflatex, gp, maxima and SymPy. Debian's SymPy is for the system's own Python.
python = find_program('/usr/bin/python3', 'python3')
foreach name : ['systems', 'latex']
  program = executable(
    'test-' + name,
    'test-' + name + '.c',
    c_args: '-DPYTHON="@0@"'.format(python.full_path()),
    dependencies: fixture_dep,
  )
  test(name, program, suite: 'external', env: test_env, kwargs: test_options)
endforeach
