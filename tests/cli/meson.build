test(
  'cli',
  executable(
    'test-cli',
    'command.c',
    'test-cli.c',
    c_args: '-DLACUNA_CLI="@0@"'.format(lacuna_cli.full_path()),
    dependencies: engine_dep,
  ),
  depends: lacuna_cli,
  env: test_env,
  kwargs: test_options,
)

test('terminal', find_program('terminal.py'), args: lacuna_cli, env: test_env, protocol: 'tap', timeout: 120)
