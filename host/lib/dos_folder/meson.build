dos_folder_dep = declare_dependency(
  link_with: static_library(
    'host-dos-folder', 'attributes.c',
    c_args: strict_args,
    dependencies: common_dep,
  ),
  dependencies: common_dep,
)
