cegbench = executable(
  'cegbench', 'cegbench.c', 'workloads.c',
  c_args: strict_args,
  dependencies: common_dep,
  install: true,
)
