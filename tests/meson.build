# Tests of several parts together.
if get_option('fuzz')
  subdir('fuzz')
endif
if with_tests and get_option('dosbox') and not meson.is_cross_build()
  subdir('dosbox')
  subdir('install')
  subdir('programs')
  subdir('windows')
endif
if with_tests and not meson.is_cross_build()
  test('manual', executable('test-manual', 'manual.c', dependencies: test_dep), timeout: 0)
endif
