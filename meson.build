project(
  'lacuna',
  'c',
  version: '1.1.0',
  license: 'MIT',
  meson_version: '>= 1.0.0',
  default_options: ['c_std=gnu11', 'warning_level=2', 'buildtype=debugoptimized'],
)

app_id = 'io.github.lacuna.Lacuna'
prefix = get_option('prefix')

cc = meson.get_compiler('c')
gnome = import('gnome')
i18n = import('i18n')

add_project_arguments(
  cc.get_supported_arguments(
    '-Wno-unused-parameter',
    '-Wno-missing-field-initializers',
    # GCC mistakes a pointer to an fmpq for one to its numerator, and reports a false overflow.
    '-Wno-stringop-overflow',
    '-Wno-stringop-overread',
    '-Wshadow',
    '-Wmissing-prototypes',
    '-Wstrict-prototypes',
    '-Wformat-security',
    '-Wvla',
  ),
  '-D_GNU_SOURCE',
  '-DLACUNA_INTERNAL',
  '-DG_LOG_DOMAIN="Lacuna"',
  # The API of Debian 12 is the floor: newer calls warn, and newer deprecations do not.
  '-DGLIB_VERSION_MIN_REQUIRED=GLIB_VERSION_2_74',
  '-DGLIB_VERSION_MAX_ALLOWED=GLIB_VERSION_2_74',
  '-DGDK_VERSION_MIN_REQUIRED=GDK_VERSION_4_8',
  '-DGDK_VERSION_MAX_ALLOWED=GDK_VERSION_4_8',
  '-DADW_VERSION_MIN_REQUIRED=ADW_VERSION_1_2',
  '-DADW_VERSION_MAX_ALLOWED=ADW_VERSION_1_2',
  language: 'c',
)

gio_dep = dependency('gio-unix-2.0', version: '>= 2.74')
json_dep = dependency('json-glib-1.0')
gmp_dep = dependency('gmp')
math_dep = cc.find_library('m')
gtk_dep = dependency('gtk4', version: '>= 4.8')
adwaita_dep = dependency('libadwaita-1', version: '>= 1.2')

# FLINT 2.9 has no pkg-config file, and that of 3.0 omits -lflint.
flint_dep = dependency('flint', version: '>= 3.1', method: 'pkg-config', required: false)
if not flint_dep.found()
  flint_dep = cc.find_library('flint', has_headers: ['flint/flint.h'])
endif

# Arb is a part of FLINT from version 3 on. Debian calls the earlier library flint-arb.
arb_dep = []
if not cc.has_header('flint/arb.h', dependencies: flint_dep)
  arb_dep = cc.find_library('flint-arb', required: false)
  if not arb_dep.found()
    arb_dep = cc.find_library('arb', has_headers: ['arb.h'])
  endif
endif

config = configuration_data()
config.set_quoted('APP_ID', app_id)
config.set_quoted('VERSION', meson.project_version())
config.set_quoted('GETTEXT_PACKAGE', 'lacuna')
config.set_quoted('DATADIR', prefix / get_option('datadir'))
config.set_quoted('LOCALEDIR', prefix / get_option('localedir'))
configure_file(output: 'config.h', configuration: config)

root_include = include_directories('.')

subdir('engine')
subdir('resources')
subdir('ui')
subdir('app')
subdir('po')
subdir('tests')

# What each program needs to run from the build folder.
alias_target('cli', lacuna_cli, catalogues)
alias_target('window', lacuna, compiled_schema, catalogues)
alias_target('data', desktop_file, metainfo_file, mime_file)
