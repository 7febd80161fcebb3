engine_sources += files('box.c')
engine_sources += files('program.c', 'program-process.c', 'program-reply.c')
