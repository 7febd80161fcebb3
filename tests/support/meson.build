support_dep = declare_dependency(
  link_with: static_library('support', 'solving.c', dependencies: engine_dep),
  dependencies: engine_dep,
)

fixture_dep = declare_dependency(
  link_with: static_library('fixture', 'fixture.c', dependencies: support_dep),
  dependencies: support_dep,
)

tsan_dep = []
if get_option('b_sanitize') == 'thread'
  tsan_dep = declare_dependency(
    sources: files('tsan.c'),
    link_args: [
      '-Wl,--export-dynamic-symbol=__tsan_default_suppressions',
      '-Wl,--wrap=g_mutex_lock,--wrap=g_mutex_unlock,--wrap=g_atomic_rc_box_release_full',
    ],
  )
endif

# A window test runs as: test(name, headless, args: [program, '--tap'], …).
headless = find_program('headless')
