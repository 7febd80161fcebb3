engine_sources += files(
  'narrate-prime.c',
  'narrate-run.c',
  'narrator.c',
  'outline.c',
  'remark.c',
  'script.c',
  'story.c',
  'tellers.c',
)
