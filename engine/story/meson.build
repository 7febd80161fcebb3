engine_sources += files(
  'narrate-run.c',
  'narrate-shift.c',
  'narrate-terms.c',
  'narrator.c',
  'outline.c',
  'remark.c',
  'script.c',
  'story.c',
  'tell-variables.c',
  'tellers.c',
  'usual-primes.c',
  'usual.c',
)
