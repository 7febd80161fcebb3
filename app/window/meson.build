window_sources = files(
  'application.c',
  'window-export.c',
  'window-files.c',
  'window-keys.c',
  'window-layout.c',
  'window-live.c',
  'window-mystery.c',
  'window-playback.c',
  'window-problems.c',
  'window-run.c',
  'window.c',
)
subdir('model')
subdir('widgets')
subdir('exporting')
subdir('help')
subdir('side-pane')
subdir('stage')

markdown_dep = dependency('md4c')

window_lib = static_library(
  'lacuna-window',
  window_sources,
  dependencies: [
    job_dep,
    ui_dep,
    markdown_dep,
    resources_dep.partial_dependency(compile_args: true),
  ],
)

window_main = files('main.c')
window_dep = declare_dependency(
  link_with: window_lib,
  dependencies: [job_dep, ui_dep, resources_dep],
)
