dosbox_sources += files('card.cpp', 'section.cpp', 'video.cpp')
dosbox_changes += files('card.patch', 'hooks.h')
