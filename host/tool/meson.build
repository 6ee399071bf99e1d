cegtool = executable(
  'cegtool',
  'cegtool.c', 'draw.c', 'encode.c', 'events.c', 'export.c', 'info.c', 'lint.c', 'port.c',
  'probe.c', 'probe_rules.c', 'render.c', 'run.c', 'tool.c', system_resources,
  c_args: strict_args,
  dependencies: [convert_dep, export_dep, port_dep, timeline_dep, screen_dep],
  install: true,
)
