engine_sources += files('box.c')
