engine_sources += files('circuit.c')
