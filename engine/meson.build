engine_sources = []
subdir('arith')
subdir('form')
subdir('text')
subdir('circuit')
subdir('parse')
subdir('box')
subdir('trace')
subdir('solve')
subdir('analyse')
subdir('document')
subdir('plot')
subdir('story')
subdir('export')

engine_deps = [gio_dep, json_dep, arb_dep, flint_dep, gmp_dep, math_dep, dependency('threads')]

engine_lib = static_library(
  'lacuna-engine',
  engine_sources,
  include_directories: root_include,
  dependencies: engine_deps,
)

engine_dep = declare_dependency(
  link_with: engine_lib,
  include_directories: root_include,
  dependencies: engine_deps,
)
