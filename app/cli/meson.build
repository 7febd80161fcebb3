cli_sources = files('console.c', 'main.c', 'options.c', 'problem.c', 'run.c')
