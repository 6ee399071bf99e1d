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
