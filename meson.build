project(
  'cegdac', 'c',
  version: '0.1.0',
  license: 'MIT',
  meson_version: '>= 0.61',
  default_options: ['c_std=c11', 'buildtype=debugoptimized', 'warning_level=2'],
)

cc = meson.get_compiler('c')
add_project_arguments(
  '-D_XOPEN_SOURCE=700',
  '-D_FILE_OFFSET_BITS=64',
  '-DCEGDAC_RELEASE="@0@"'.format(meson.project_version()),
  language: 'c',
)

# For the product's source; tests get only the warning level above.
strict_args = cc.get_supported_arguments(
  '-Wpedantic', '-Wconversion', '-Wshadow', '-Wcast-qual', '-Wformat=2', '-Wundef', '-Wvla',
  '-Wstrict-prototypes', '-Wmissing-prototypes', '-Wwrite-strings',
)

is_windows = host_machine.system() == 'windows'
is_web = host_machine.system() == 'emscripten'
if is_web
  # A size_t has 32 bits there, so each size of a file would get a warning, though all have limits.
  strict_args += '-Wno-conversion'
endif
add_project_arguments('-DSDL_MAIN_HANDLED', language: ['c', 'cpp'])
export_attribute = is_windows ? '__declspec(dllexport)' : '__attribute__((visibility("default")))'

private_libdir = get_option('libdir') / 'cegdac'
private_datadir = get_option('datadir') / 'cegdac'

dl_dep = is_web ? declare_dependency() : cc.find_library('dl', required: false)
m_dep = is_web ? declare_dependency() : cc.find_library('m', required: false)
threads_dep = is_web ? declare_dependency() : dependency('threads')

check_dep = dependency(
  'check',
  required: get_option('tests').disable_auto_if(meson.is_subproject()),
)
with_tests = check_dep.found()
if with_tests and host_machine.system() == 'windows'
  # Check's header has its messages checked as Microsoft's printf, which it does not use.
  check_dep = declare_dependency(dependencies: check_dep, compile_args: '-Wno-format')
endif
if with_tests or get_option('hosts')
  subdir('host/lib/system')
endif
if with_tests
  subdir('tests/support')
endif

subdir('core')
if not get_option('plugin').disable_auto_if(meson.is_subproject()).disabled()
  subdir('plugin')
endif
subdir('draw')
if get_option('hosts')
  subdir('testdata')
  subdir('dos/plot/hpgl')
  dos_header_dep = declare_dependency(include_directories: include_directories('dos/include'))
  if get_option('dosbox')
    subdir('dos')
  endif
  subdir('host')
  if is_web
    subdir('host/web')
  endif
  subdir('tests')
  if with_tests and get_option('dosbox') and not meson.is_cross_build()
    subdir('draw/tests/dos')
  endif
endif
if not meson.is_subproject()
  subdir('packaging')
endif
