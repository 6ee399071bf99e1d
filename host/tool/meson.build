cegtool = executable(
  'cegtool',
  'cegtool.c', 'compare.c', 'diff.c', 'diff_source.c', 'draw.c', 'encode.c', 'events.c', 'export.c',
  'info.c', 'lint.c', 'lint_palette.c', 'lint_report.c', 'pixel.c', 'port.c', 'probe.c',
  'probe_rules.c', 'render.c', 'run.c', 'tool.c', system_resources,
  c_args: strict_args,
  dependencies: [
    compare_dep, picture_import_dep, writers_dep, inspect_dep, port_dep, timeline_dep, screen_dep,
  ],
  install: true,
)
