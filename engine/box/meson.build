engine_sources += files(
  'adaptor.c',
  'box.c',
  'expression.c',
  'program-process.c',
  'program-reply.c',
  'program.c',
)
