writers_dep = declare_dependency(
  link_with: static_library(
    'host-writers', 'capture.c', 'export.c', 'flat.c', 'indexed.c', 'script.c',
    c_args: strict_args,
    dependencies: input_dep,
  ),
  dependencies: input_dep,
)
