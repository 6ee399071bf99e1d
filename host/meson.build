png_dep = dependency('libpng')
# SDL_GetTicks64 came with this version.
sdl_dep = dependency('sdl2', version: '>=2.0.18', include_type: 'system')
if is_windows
  # SDL asks for a program with no console, and with its own start-up code.
  sdl_libraries = ['-L' + sdl_dep.get_variable('libdir'), '-lSDL2']
  foreach name : ['gdi32', 'imm32', 'ole32', 'oleaut32', 'setupapi', 'uuid', 'version', 'winmm']
    sdl_libraries += '-l' + name
  endforeach
  sdl_dep = declare_dependency(
    compile_args: ['-isystem', sdl_dep.get_variable('includedir') / 'SDL2'],
    link_args: sdl_libraries,
    variables: {'includedir': sdl_dep.get_variable('includedir')},
  )
endif

# A program includes its own headers as "tool/tool.h", and a library's as "common/error.h".
host_dep = declare_dependency(
  include_directories: include_directories('.'),
  dependencies: [plugin_header_dep, system_dep],
)

# The way up from the commands' folder, so that an installation can be moved.
bin_to_prefix = '.'
foreach part : get_option('bindir').split('/')
  if part != '.'
    bin_to_prefix = bin_to_prefix / '..'
  endif
endforeach

subdir('lib/common')
subdir('lib/dos_folder')
subdir('lib/archive')
subdir('lib/compare')
subdir('lib/screen')
subdir('lib/input')
subdir('lib/timeline')
subdir('lib/inspect')
subdir('lib/writers')
subdir('lib/port')
subdir('lib/steps')
subdir('lib/smooth')
subdir('lib/photo_encoder')
subdir('lib/picture_import')
if not is_web
  subdir('tool')
  subdir('viewer')
  subdir('bench')
endif
if get_option('dosbox')
  subdir('dosbox')
endif

# Most of these go through the commands, as users do.
if with_tests and not meson.is_cross_build()
  subdir('lib/input/tests')
  subdir('lib/archive/tests')
  subdir('lib/compare/tests')
  subdir('lib/screen/tests')
  subdir('lib/timeline/tests')
  subdir('lib/writers/tests')
  subdir('lib/photo_encoder/tests')
  subdir('lib/smooth/tests')
  subdir('tool/tests')
  subdir('viewer/tests')
  if get_option('dosbox')
    subdir('dosbox/tests')
    subdir('dosbox/card/tests')
    subdir('dosbox/svga/tests')
    subdir('dosbox/fixes/tests')
    subdir('dosbox/smooth/tests')
    subdir('dosbox/window/tests')
    subdir('lib/port/tests')
  endif
endif
