# What both programs share.
job_dep = declare_dependency(
  link_with: static_library('lacuna-job', 'install.c', 'job.c', dependencies: engine_dep),
  dependencies: engine_dep,
)

subdir('cli')
subdir('window')

lacuna_cli = executable('lacuna-cli', cli_sources, dependencies: job_dep, install: true)
lacuna = executable('lacuna', window_main, dependencies: window_dep, install: true)
