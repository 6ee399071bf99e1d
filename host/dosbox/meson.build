add_languages('cpp', native: false)
sdl1_dep = dependency('sdl', include_type: 'system')

# Each part adds its sources, and its patch and hooks if it has them.
dosbox_sources = files('keyboard.cpp', 'parts.cpp')
dosbox_changes = []
subdir('card')
subdir('session')
subdir('window')
subdir('launcher')

dosbox_parts = custom_target(
  'dosbox',
  input: ['build-dosbox.sh', 'fetch-dosbox.sh', dosbox_changes],
  output: ['libdosbox.a', 'dosbox-built.h', 'COPYING.DOSBox'],
  command: [find_program('sh'), '@INPUT0@', '@OUTDIR@'],
  console: true,
  install: true,
  install_dir: [false, false, private_datadir],
)

# Where Debian keeps the SDL 1.2 that runs on SDL2, so as not to replace the real one.
sdl2_underneath = sdl1_dep.get_variable('libdir') / 'sdl12-compat'
upstream = meson.current_build_dir() / 'upstream'

dosbox = executable(
  'cegdac-dosbox',
  dosbox_sources, dosbox_parts[1],
  cpp_args: [
    '-isystem', upstream, '-isystem', upstream / 'include',
    '-Wpedantic', '-Wconversion', '-Wshadow', '-Wformat=2', '-Wundef',
  ],
  override_options: ['cpp_std=gnu++14'],
  link_whole: dosbox_parts[0],
  link_args: '@' + meson.current_build_dir() / 'dosbox-libs.rsp',
  dependencies: [common_dep, sdl1_dep],
  build_rpath: sdl2_underneath,
  install_rpath: sdl2_underneath,
  install: true,
  install_dir: private_libdir,
)

cegbox = executable(
  'cegbox',
  cegbox_sources,
  c_args: strict_args,
  dependencies: [common_dep, sdl_dep],
  install: true,
)
