# A test program is one file of TESTs and this dependency, which brings main().
test_dep = declare_dependency(
  link_with: static_library(
    'test-support', 'test.c', 'oracle.c', is_windows ? [] : 'process.c',
    include_directories: include_directories('../..'),
    dependencies: [check_dep, system_dep],
  ),
  sources: system_resources,
  include_directories: include_directories('.', '../..'),
  compile_args: [
    '-DSOURCE_ROOT="@0@"'.format(meson.project_source_root()),
    '-DBUILD_ROOT="@0@"'.format(meson.project_build_root()),
    '-DPLUGIN_PATH="@0@"'.format(meson.project_build_root() / 'plugin/cegdac-plugin.so'),
  ],
  dependencies: [check_dep, m_dep, system_dep],
)

# For the tests of hosts, which look at pictures and windows.
if get_option('hosts') and not meson.is_cross_build()
  image_test_dep = declare_dependency(
    link_with: static_library(
      'test-images', 'desktop.c', 'image.c',
      dependencies: [check_dep, dependency('libpng')],
    ),
    dependencies: [test_dep, dependency('libpng')],
  )
endif
