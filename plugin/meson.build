zlib_dep = dependency('zlib')
# The public headers, without the core's code.
plugin_header_dep = declare_dependency(
  include_directories: [include_directories('include'), core_headers],
)

plugin_sources = files(
  'analog.c', 'capture.c', 'capture_file.c', 'entry.c', 'error.c', 'frame.c', 'inspect.c',
  'lifetime.c', 'options.c', 'pins.c', 'ports.c', 'report.c', 'timing.c', 'video.c',
  is_windows ? 'system/win32.c' : 'system/posix.c',
)
plugin = shared_module(
  'cegdac-plugin', plugin_sources,
  name_prefix: '',
  name_suffix: is_windows ? 'dll' : 'so',
  c_args: strict_args + ['-DCEGDAC_PLUGIN_EXPORT=' + export_attribute],
  dependencies: [cegdac_dep, plugin_header_dep, zlib_dep, threads_dep],
  gnu_symbol_visibility: 'hidden',
  install: true,
  install_dir: private_libdir,
)
install_headers('include/cegdac/capture_format.h', 'include/cegdac/plugin.h', subdir: 'cegdac')

if with_tests
  subdir('tests')
endif
