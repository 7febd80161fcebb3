build_dir_flag = '-DBUILD_DIR="@0@"'.format(meson.project_build_root())
source_dir_flag = '-DSOURCE_DIR="@0@"'.format(meson.project_source_root())
harness_dep = declare_dependency(
  link_with: static_library(
    'window-harness',
    'harness.c',
    c_args: build_dir_flag,
    dependencies: window_dep.partial_dependency(compile_args: true, includes: true),
  ),
  compile_args: [build_dir_flag, source_dir_flag],
  dependencies: window_dep,
)

# GTK and fontconfig never free their caches.
window_env = test_env + {'ASAN_OPTIONS': 'detect_leaks=0'}
hidpi_env = {'GDK_SCALE': '2', 'LACUNA_SCREEN': '2560x1600'}

window_tests = [
  'running',
  'live',
  'settings',
  'readings',
  'history',
  'examples',
  'teaching',
  'documents',
  'programs',
  'exporting',
  'help',
  'contrast',
  'faults',
]
foreach name : window_tests
  program = executable('test-window-' + name, name + '.c', dependencies: harness_dep)
  test(
    'window-' + name,
    headless,
    env: window_env + (name == 'faults' ? hidpi_env : {}),
    depends: [lacuna, compiled_schema],
    kwargs: test_options + {'args': [program, '--tap']},
  )
endforeach

benchmarks += executable('bench-window', 'stalls.c', dependencies: harness_dep)

# AppStream 1.0 wants a homepage, which is left to a publisher: see docs/building.md.
appstream = find_program('appstreamcli', version: '>= 1.0', required: false)
allowances = appstream.found() ? ['--override', 'url-homepage-missing=info'] : []

validators = {
  'desktop-file': ['desktop-file-validate', [desktop_file]],
  'metainfo': ['appstreamcli', ['validate', '--no-net', allowances, metainfo_file]],
  'schema': [
    'glib-compile-schemas',
    ['--strict', '--dry-run', meson.project_source_root() / 'resources'],
  ],
}
foreach name, validator : validators
  program = find_program(validator[0], required: false)
  if program.found()
    test('valid-' + name, program, args: validator[1])
  endif
endforeach
