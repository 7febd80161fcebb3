engine_sources += files(
  'document-file.c',
  'document.c',
  'keys.c',
  'storage.c',
)
