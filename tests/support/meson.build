# A test program is one file of TESTs and this dependency, which brings main().
test_dep = declare_dependency(
  link_with: static_library('test-support', 'test.c', dependencies: check_dep),
  include_directories: include_directories('.'),
  compile_args: [
    '-DSOURCE_ROOT="@0@"'.format(meson.project_source_root()),
    '-DBUILD_ROOT="@0@"'.format(meson.project_build_root()),
    '-DPLUGIN_PATH="@0@"'.format(meson.project_build_root() / 'plugin/cegdac-plugin.so'),
  ],
  dependencies: [check_dep, m_dep],
)
