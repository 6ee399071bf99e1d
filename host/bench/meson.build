cegbench = executable(
  'cegbench', 'cegbench.c', 'workloads.c', system_resources,
  c_args: strict_args,
  dependencies: common_dep,
  install: true,
)

if not is_windows
  executable('bench-viewer', 'viewer.c', c_args: strict_args, dependencies: viewer_dep)
endif
