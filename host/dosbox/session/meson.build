dosbox_sources += files('launch.cpp', 'rendered.cpp', 'session.cpp')
