dosbox_sources += files('conf.cpp', 'dos_names.cpp', 'host_paths.cpp', 'text_file.cpp')
dosbox_hooks += files('hooks.h')
