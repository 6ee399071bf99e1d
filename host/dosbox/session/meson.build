dosbox_sources += files(
  'clock.cpp', 'drives.cpp', 'environment.cpp', 'frames.cpp', 'keys.cpp', 'parent.cpp',
  'rendered.cpp', 'screenshot.cpp', 'session.cpp', 'shell.cpp', 'text_screen.cpp',
)
dosbox_hooks += files('hooks.h')
