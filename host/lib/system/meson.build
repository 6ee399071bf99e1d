system_folder = is_windows ? 'win32' : 'posix'
system_includes = include_directories('..')
system_sources = files('folders.c')
foreach name : ['child.c', 'files.c', 'folders.c', 'program.c', 'work.c']
  # A web page has POSIX's files and folders, from Emscripten.
  has_web_side = is_web and name in ['child.c', 'program.c', 'work.c']
  system_sources += files((has_web_side ? 'web' : system_folder) / name)
endforeach

# Every program on Windows needs the manifest, and the stack that it would have on Linux.
system_resources = []
system_link_args = []
if is_windows
  system_sources += files('win32/console.c')
  system_resources = import('windows').compile_resources(
    'win32/program.rc',
    depend_files: 'win32/program.manifest',
    include_directories: include_directories('win32'),
  )
  system_link_args = ['-Wl,--stack,8388608']
endif

system_dep = declare_dependency(
  link_with: static_library(
    'host-system', system_sources,
    c_args: strict_args,
    include_directories: [system_includes, is_web ? '../../../plugin/include' : []],
    dependencies: [dl_dep, threads_dep],
  ),
  include_directories: system_includes,
  link_args: system_link_args,
  dependencies: [dl_dep, threads_dep],
)

if get_option('hosts') and not is_web
  font_deps = [system_dep, is_windows ? [] : dependency('fontconfig', include_type: 'system')]
  system_font_dep = declare_dependency(
    link_with: static_library(
      'host-font', system_folder / 'font.c',
      c_args: strict_args,
      dependencies: font_deps,
    ),
    dependencies: font_deps,
  )
endif
