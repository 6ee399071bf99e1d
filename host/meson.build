png_dep = dependency('libpng')
sdl_dep = dependency('sdl2', include_type: 'system')

# Hosts include each other as "common/error.h", and what is below them as "core/bytes.h".
host_dep = declare_dependency(
  include_directories: include_directories('.', '..'),
  dependencies: plugin_header_dep,
)

# The way up from the commands' folder, so that an installation can be moved.
bin_to_prefix = '.'
foreach part : get_option('bindir').split('/')
  bin_to_prefix = bin_to_prefix / '..'
endforeach

subdir('common')
subdir('screen')
subdir('input')
subdir('tool')
subdir('viewer')
subdir('bench')
if get_option('dosbox')
  subdir('dosbox')
endif

# Most of these go through the commands, as users do.
if with_tests
  subdir('input/tests')
  subdir('screen/tests')
  subdir('tool/tests')
  subdir('viewer/tests')
  if get_option('dosbox')
    subdir('dosbox/tests')
  endif
endif
