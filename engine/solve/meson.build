engine_sources += files('event.c', 'form.c', 'settings.c', 'summary.c', 'trace.c')
