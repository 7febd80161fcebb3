ui_deps = [engine_dep, gtk_dep, adwaita_dep]

ui_lib = static_library(
  'lacuna-ui',
  'formula.c',
  'glyphs.c',
  'prose.c',
  'typeset.c',
  dependencies: ui_deps,
)

ui_dep = declare_dependency(link_with: ui_lib, dependencies: ui_deps)
