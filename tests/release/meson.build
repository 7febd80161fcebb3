test(
  'release',
  find_program('replay.py'),
  args: lacuna_cli,
  env: test_env,
  protocol: 'tap',
  timeout: 600,
)
