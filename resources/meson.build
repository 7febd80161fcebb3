datadir = get_option('datadir')
po_dir = meson.project_source_root() / 'po'

# Nothing refers to the resources by name, so they are linked whole.
resources_dep = declare_dependency(
  link_whole: static_library(
    'lacuna-resources',
    gnome.compile_resources('lacuna-resources', 'lacuna.gresource.xml', c_name: 'lac'),
    dependencies: gio_dep,
  ),
  compile_args: '-DLAC_RESOURCES="/@0@"'.format(app_id.replace('.', '/')),
)

desktop_file = i18n.merge_file(
  input: app_id + '.desktop.in',
  output: app_id + '.desktop',
  type: 'desktop',
  po_dir: po_dir,
  install: true,
  install_dir: datadir / 'applications',
)
metainfo_file = i18n.merge_file(
  input: app_id + '.metainfo.xml.in',
  output: app_id + '.metainfo.xml',
  po_dir: po_dir,
  install: true,
  install_dir: datadir / 'metainfo',
)
mime_file = i18n.merge_file(
  input: app_id + '.mime.xml.in',
  output: app_id + '.xml',
  po_dir: po_dir,
  install: true,
  install_dir: datadir / 'mime/packages',
)

# The program finds this copy when it runs from the build folder.
compiled_schema = gnome.compile_schemas(
  build_by_default: true,
  depend_files: app_id + '.gschema.xml',
)
install_data(app_id + '.gschema.xml', install_dir: datadir / 'glib-2.0/schemas')

install_data('icons' / app_id + '.svg', install_dir: datadir / 'icons/hicolor/scalable/apps')
install_data(
  'icons' / app_id + '-symbolic.svg',
  install_dir: datadir / 'icons/hicolor/symbolic/apps',
)
install_subdir('examples', install_dir: datadir / 'lacuna')
subdir('boxes')
install_man(meson.project_source_root() / 'docs/lacuna.1')

gnome.post_install(
  glib_compile_schemas: true,
  gtk_update_icon_cache: true,
  update_desktop_database: find_program('update-desktop-database', required: false).found(),
  update_mime_database: find_program('update-mime-database', required: false).found(),
)
