# Its prefix is the way up from the file itself, so that an installation can be moved.
pkgconfig_dir = get_option('libdir') / 'pkgconfig'
pkgconfig_to_prefix = '${pcfiledir}'
foreach part : pkgconfig_dir.split('/')
  pkgconfig_to_prefix = pkgconfig_to_prefix / '..'
endforeach
configure_file(
  input: 'cegdac.pc.in',
  output: 'cegdac.pc',
  configuration: {
    'PREFIX': pkgconfig_to_prefix,
    'LIBDIR': get_option('libdir'),
    'INCLUDEDIR': get_option('includedir'),
    'VERSION': meson.project_version(),
  },
  install_dir: pkgconfig_dir,
)

configure_file(
  input: 'cegdac-config.cmake.in',
  output: 'cegdac-config.cmake',
  configuration: {
    'TO_PREFIX': pkgconfig_to_prefix.replace('${pcfiledir}', '..'),
    'INCLUDEDIR': get_option('includedir'),
    'LIBRARY': is_windows ? get_option('bindir') / 'libcegdac-0.dll' : get_option('libdir') / 'libcegdac.so.0',
    'IMPORT_LIBRARY': get_option('libdir') / 'libcegdac.dll.a',
    'PLUGIN': private_libdir / (is_windows ? 'cegdac-plugin.dll' : 'cegdac-plugin.so'),
  },
  install_dir: get_option('libdir') / 'cmake/cegdac',
)
configure_file(
  input: 'cegdac-config-version.cmake.in',
  output: 'cegdac-config-version.cmake',
  configuration: {'VERSION': meson.project_version()},
  install_dir: get_option('libdir') / 'cmake/cegdac',
)

if get_option('hosts')
  datadir = get_option('datadir')
  install_man('man/cegbench.1', 'man/cegtool.1', 'man/cegview.1')
  install_data('cegview.desktop', install_dir: datadir / 'applications')
  install_data('cegview.svg', install_dir: datadir / 'icons/hicolor/scalable/apps')
  install_data('cegdac.xml', install_dir: datadir / 'mime/packages')
  install_data('../examples/sdl2-host.c', install_dir: private_datadir / 'examples')
  install_subdir('../docs', install_dir: private_datadir)
  if get_option('dosbox')
    install_man('man/cegbox.1')
  endif
endif
