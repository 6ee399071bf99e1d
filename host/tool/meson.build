tool_sources = files('cegtool.c', 'draw.c', 'info.c', 'lint.c', 'render.c', 'run.c', 'tool.c')
tool_deps = [input_dep, screen_dep]

standalone = ''
foreach name : ['encode', 'probe', 'port']
  if import('fs').is_file(name + '.c')
    tool_sources += files(name + '.c')
    tool_deps += get_variable(name + '_command_dep', [])
    standalone += ' STANDALONE(@0@)'.format(name)
  endif
endforeach

cegtool = executable(
  'cegtool', tool_sources, system_resources,
  c_args: [strict_args, '-DSTANDALONE_COMMANDS=' + standalone],
  dependencies: tool_deps,
  install: true,
)
