dosbox_sources += files(
  'arguments.cpp', 'autoexec.cpp', 'boot.cpp', 'clock.cpp', 'disk_images.cpp', 'drives.cpp',
  'environment.cpp', 'floppies.cpp', 'frames.cpp', 'keys.cpp', 'parent.cpp', 'rendered.cpp',
  'screenshot.cpp', 'session.cpp', 'shell.cpp', 'text_screen.cpp',
)
dosbox_hooks += files('hooks.h')
