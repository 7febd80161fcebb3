engine_sources += files(
  'narrate-prime.c',
  'narrate-run.c',
  'narrator.c',
  'outline.c',
  'remark.c',
  'story.c',
)
