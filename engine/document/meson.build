engine_sources += files(
  'document.c',
  'keys.c',
  'storage.c',
)
