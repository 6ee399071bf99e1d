dosbox_sources += files('fixes.cpp', 'stopping.cpp')
dosbox_hooks += files('hooks.h')
