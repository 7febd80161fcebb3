engine_sources += files(
  'box.c',
  'expression.c',
  'program-process.c',
  'program-reply.c',
  'program.c',
)
