stage_dep = declare_dependency(
  link_with: static_library('ui-stage', 'stage.c', dependencies: ui_dep),
  dependencies: [ui_dep, runs_dep],
)

# GTK and fontconfig keep memory until the end of the process.
ui_env = test_env + {'ASAN_OPTIONS': 'detect_leaks=0'}

foreach name : ['figures', 'typeset', 'views']
  program = executable('test-' + name, 'test-' + name + '.c', dependencies: stage_dep)
  test(
    name,
    headless,
    suite: 'ui',
    env: ui_env,
    kwargs: test_options + {'args': [program, '--tap']},
  )
endforeach

bench_views = executable('bench-views', 'bench-views.c', dependencies: stage_dep)
benchmark('views', headless, args: bench_views, timeout: 600, verbose: true)
