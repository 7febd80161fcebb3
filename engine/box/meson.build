engine_sources += files('box.c')
engine_sources += files('program.c', 'program-process.c', 'program-reply.c')
engine_sources += files('compile.c', 'expression.c', 'reduction.c', 'scalars.c', 'share.c')
