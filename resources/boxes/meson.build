install_data(
  'colourings.py',
  'determinant.c',
  'iterate.gp',
  install_dir: get_option('datadir') / 'lacuna' / 'boxes',
)
