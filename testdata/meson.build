if get_option('dosbox')
  subdir('dos')
endif
