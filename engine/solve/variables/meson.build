engine_sources += files(
  'equations.c',
  'fibres.c',
  'improve.c',
  'joint.c',
  'layers.c',
  'lines.c',
  'packing.c',
  'pairs.c',
  'reduced.c',
  'scaling.c',
  'slices.c',
  'variables.c',
)
