example_box = executable(
  'determinant',
  meson.project_source_root() / 'resources' / 'boxes' / 'determinant.c',
)

foreach name : ['examples', 'program']
  exe = executable('test-' + name, 'test-@0@.c'.format(name), dependencies: engine_dep)
  test('box-' + name, exe, depends: example_box, env: test_env, kwargs: test_options)
endforeach
