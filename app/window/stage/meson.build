window_sources += files(
  'gallery.c',
  'guess-bar.c',
  'headline.c',
  'outline-list.c',
  'playback-bar.c',
  'probe-bar.c',
  'stage.c',
)
