test_env = {
  'G_TEST_SRCDIR': meson.current_source_dir(),
  'G_TEST_BUILDDIR': meson.current_build_dir(),
  'G_DEBUG': 'gc-friendly',
  'LC_ALL': 'C.UTF-8',
  'LANGUAGE': '',
}
test_options = {'protocol': 'tap', 'args': ['--tap'], 'timeout': 600}
benchmarks = []

subdir('support')
subdir('arith')
subdir('parse')
subdir('box')
subdir('solve')
subdir('shifts')
subdir('variables')
subdir('analyse')
subdir('document')
subdir('text')
subdir('plot')
subdir('story')
subdir('export')
subdir('cli')
subdir('release')
subdir('ui')
subdir('app')
subdir('explore')
subdir('fuzz')
subdir('project')
subdir('bench')

alias_target('benchmarks', benchmarks)
