ui_deps = [engine_dep, gtk_dep, adwaita_dep, dependency('cairo-pdf'), dependency('cairo-svg')]

ui_sources = []
subdir('base')
subdir('typeset')
subdir('charts')
subdir('explore')
subdir('views')

ui_lib = static_library(
  'lacuna-ui',
  ui_sources,
  gnome.compile_resources('ui-resources', 'ui.gresource.xml', c_name: 'lac_ui'),
  dependencies: ui_deps,
)

ui_dep = declare_dependency(link_with: ui_lib, dependencies: ui_deps)
