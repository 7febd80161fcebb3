boxes = files(
  'bipartite.py',
  'colourings.py',
  'determinant.c',
  'iterate.gp',
  'lucas.py',
)
install_data(boxes, install_dir: get_option('datadir') / 'lacuna' / 'boxes')

# The window finds these copies when it runs from the build folder.
foreach box : boxes
  configure_file(input: box, output: '@PLAINNAME@', copy: true)
endforeach
