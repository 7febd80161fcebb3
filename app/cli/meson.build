cli_sources = files('console.c', 'input.c', 'main.c', 'options.c', 'root-list.c', 'terminal-run.c')

install_man(meson.project_source_root() / 'docs' / 'lacuna-cli.1')
