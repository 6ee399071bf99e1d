zlib_dep = dependency('zlib')
plugin_header_dep = declare_dependency(include_directories: include_directories('include'))

plugin_sources = files(
  'analog.c', 'capture.c', 'capture_file.c', 'entry.c', 'frame.c', 'inspect.c', 'instance.c',
  'options.c', 'pins.c', 'ports.c', 'report.c', 'video.c',
)
plugin = shared_module(
  'cegdac-plugin', plugin_sources,
  name_prefix: '',
  name_suffix: 'so',
  c_args: strict_args + ['-DCEGDAC_PLUGIN_EXPORT=' + export_attribute],
  include_directories: include_directories('..'),
  dependencies: [cegdac_dep, plugin_header_dep, zlib_dep, threads_dep],
  gnu_symbol_visibility: 'hidden',
  install: true,
  install_dir: private_libdir,
)
install_headers('include/cegdac/plugin.h', subdir: 'cegdac')

if with_tests
  subdir('tests')
endif
