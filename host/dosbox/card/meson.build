dosbox_sources += files(
  'attributes.cpp', 'bios.cpp', 'card.cpp', 'chip_copy.cpp', 'counters.cpp', 'feed.cpp',
  'fetch.cpp', 'frame_clock.cpp', 'overscan.cpp', 'section.cpp', 'timing.cpp',
  'video.cpp', 'video_mode.cpp',
)
dosbox_hooks += files('hooks.h')
