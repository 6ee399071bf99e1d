dosbox_sources += files('commands.cpp', 'wildcards.cpp', 'words.cpp')
dosbox_hooks += files('hooks.h')
