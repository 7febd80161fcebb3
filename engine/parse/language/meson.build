engine_sources += files(
  'builder.c',
  'calls.c',
  'constants.c',
  'fault.c',
  'grammar.c',
  'lexer.c',
  'lower.c',
  'parsed.c',
  'read-options.c',
  'reading.c',
  'statements.c',
  'tree.c',
)
