dosbox_sources += files(
  'capture_files.cpp', 'card_frames.cpp', 'chip_keys.cpp', 'comparison.cpp', 'conf_files.cpp',
  'display.cpp', 'editor.cpp', 'events.cpp', 'keypad_dot.cpp', 'last_frame.cpp', 'layer.cpp',
  'main.cpp', 'messages.cpp', 'pace.cpp', 'panel.cpp', 'pointer.cpp', 'renderer.cpp',
  'screenshot.cpp', 'settings.cpp', 'sound.cpp', 'title.cpp', 'video_recording.cpp',
  'mapper/bindings.cpp', 'mapper/commands.cpp', 'mapper/file.cpp', 'mapper/game_port.cpp',
  'mapper/keys.cpp', 'mapper/locks.cpp', 'mapper/sticks.cpp',
)
dosbox_deps += compare_dep
dosbox_hooks += files('hooks.h')
