dosbox_sources += files('capture_keys.cpp', 'picture.cpp')
