dosbox_sources += files(
  'attributes.cpp', 'conf.cpp', 'dos_names.cpp', 'earlier_version.cpp', 'host_paths.cpp',
  'listing.cpp', 'open_files.cpp', 'text_file.cpp', 'write_errors.cpp',
)
dosbox_deps += dos_folder_dep
dosbox_hooks += files('hooks.h')
