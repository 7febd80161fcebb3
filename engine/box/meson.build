engine_sources += files(
  'adaptor.c',
  'box.c',
  'expression.c',
  'program-process.c',
  'program-reply.c',
  'program-terminal.c',
  'program.c',
)
