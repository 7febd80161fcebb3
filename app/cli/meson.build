cli_sources = files('console.c', 'input.c', 'main.c', 'options.c', 'roots-option.c', 'terminal-run.c')

install_man(meson.project_source_root() / 'docs' / 'lacuna-cli.1')
