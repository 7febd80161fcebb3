# tests/fuzz/run builds and runs the fuzzers. Every build replays their corpora as tests.
fuzzing = '-fsanitize=fuzzer-no-link' in get_option('c_args')

foreach target : ['document', 'expression', 'reply']
  source = files('fuzz-@0@.c'.format(target))
  replay = executable(
    'replay-' + target,
    source,
    'replay.c',
    c_args: '-DTARGET="@0@"'.format(target),
    dependencies: engine_dep,
  )
  test('fuzz-' + target, replay, env: test_env, kwargs: test_options)
  if fuzzing
    executable(
      'fuzz-' + target,
      source,
      'converters.c',
      dependencies: engine_dep,
      link_args: '-fsanitize=fuzzer',
    )
  endif
endforeach
