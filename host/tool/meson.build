cegtool = executable(
  'cegtool', 'cegtool.c', 'draw.c', 'info.c', 'lint.c', 'render.c', 'run.c', 'tool.c',
  c_args: strict_args,
  dependencies: [input_dep, screen_dep],
  install: true,
)
