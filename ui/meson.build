ui_deps = [engine_dep, gtk_dep, adwaita_dep, dependency('cairo-pdf'), dependency('cairo-svg')]

ui_lib = static_library(
  'lacuna-ui',
  'chart.c',
  'figure.c',
  'formula.c',
  'frame.c',
  'glyphs.c',
  'labels.c',
  'marks.c',
  'notes.c',
  'page.c',
  'paint.c',
  'panes.c',
  'profiler.c',
  'prose.c',
  'sheet.c',
  'theme.c',
  'typeset.c',
  'upright.c',
  'views.c',
  gnome.compile_resources('ui-resources', 'ui.gresource.xml', c_name: 'lac_ui'),
  dependencies: ui_deps,
)

ui_dep = declare_dependency(link_with: ui_lib, dependencies: ui_deps)
