dosbox_sources += files(
  'ati.cpp', 'chip.cpp', 'hooks.cpp', 'mode.cpp', 'paradise.cpp', 'refusal.cpp', 'tseng.cpp',
)
dosbox_hooks += files('hooks.h')
