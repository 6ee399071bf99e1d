add_languages('cpp', native: false)

# Each part adds its sources and libraries, and the header of the hooks that the patches call.
dosbox_sources = files('keyboard.cpp', 'parts.cpp')
dosbox_deps = [common_dep, screen_dep]
dosbox_hooks = []
subdir('files')
subdir('commands')
subdir('card')
subdir('svga')
subdir('smooth')
subdir('fixes')
subdir('session')
subdir('window')
subdir('launcher')

dosbox_libraries = [sdl_dep, png_dep, zlib_dep]
if not is_web
  dosbox_libraries = [dependency('SDL2_net', include_type: 'system')] + dosbox_libraries
endif
if is_windows
  dosbox_libraries += [cc.find_library('winmm'), cc.find_library('ws2_32')]
elif not is_web
  dosbox_libraries += dependency('alsa')
endif

dosbox_compiler = meson.get_compiler('cpp').cmd_array() + get_option('cpp_args')
foreach folder : [sdl_dep.get_variable('includedir') / 'SDL2', png_dep.get_variable('includedir')]
  dosbox_compiler += '-I' + folder
endforeach

dosbox_patches = ['patches/series']
foreach line : import('fs').read('patches/series').split('\n')
  dosbox_patches += line.endswith('.patch') ? 'patches' / line : []
endforeach

dosbox_parts = custom_target(
  'dosbox',
  input: ['build-dosbox.sh', 'fetch-dosbox.sh', 'patches.sh', dosbox_patches, dosbox_hooks],
  output: ['libdosbox.a', 'dosbox-built.h', 'COPYING.DOSBox'],
  command: [
    find_program('sh'), '@INPUT0@', '@OUTDIR@', host_machine.system(), host_machine.cpu_family(),
    find_program('ar'), dosbox_compiler,
  ],
  console: true,
  install: true,
  install_dir: [false, false, private_datadir],
)

upstream = meson.current_build_dir() / 'upstream'
dosbox = executable(
  'cegdac-dosbox',
  dosbox_sources, dosbox_parts[1], system_resources,
  cpp_args: [
    '-isystem', upstream, '-isystem', upstream / 'include',
    '-Wpedantic', '-Wconversion', '-Wshadow', '-Wformat=2', '-Wundef',
  ],
  override_options: ['cpp_std=gnu++14'],
  link_whole: dosbox_parts[0],
  dependencies: [dosbox_libraries, dosbox_deps],
  install: true,
  install_dir: private_libdir,
)

cegbox = executable(
  'cegbox',
  cegbox_sources, system_resources,
  c_args: strict_args,
  dependencies: cegbox_deps,
  install: true,
)
