ui_sources += files(
  'centre-field.c',
  'explorer-work.c',
  'explorer.c',
  'graph-view.c',
  'renewal.c',
  'root-links.c',
)
ui_sources += gnome.compile_resources(
  'explore-resources',
  'explore.gresource.xml',
  c_name: 'lac_explore',
)
