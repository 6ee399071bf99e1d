dosbox_sources += files('replay.cpp', 'second_chip.cpp', 'smooth.cpp')
dosbox_deps += smooth_dep
