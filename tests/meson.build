# Tests of several parts together.
if get_option('fuzz')
  subdir('fuzz')
endif
if with_tests and get_option('dosbox')
  subdir('dosbox')
  subdir('install')
  subdir('programs')
endif
