cli_sources = files('console.c', 'main.c', 'options.c', 'problem.c', 'run.c')

install_man(meson.project_source_root() / 'docs' / 'lacuna-cli.1')
