cegtool = executable(
  'cegtool',
  'cegtool.c', 'draw.c', 'events.c', 'export.c', 'info.c', 'lint.c', 'port.c', 'render.c', 'run.c',
  'tool.c', system_resources,
  c_args: strict_args,
  dependencies: [export_dep, port_dep, timeline_dep, screen_dep],
  install: true,
)
