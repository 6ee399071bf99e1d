cegbench = executable(
  'cegbench', 'cegbench.c', 'workloads.c', system_resources,
  c_args: strict_args,
  dependencies: common_dep,
  install: true,
)
