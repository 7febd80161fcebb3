job_dep = declare_dependency(
  link_with: static_library('lacuna-job', 'job.c', dependencies: engine_dep),
  dependencies: engine_dep,
)

subdir('cli')
subdir('window')

if cli_sources.length() > 0
  lacuna_cli = executable('lacuna-cli', cli_sources, dependencies: job_dep, install: true)
endif
if window_main.length() > 0
  lacuna = executable('lacuna', window_main, dependencies: window_dep, install: true)
endif
