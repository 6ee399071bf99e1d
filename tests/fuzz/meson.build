fuzz_support = static_library(
  'fuzz-support', 'fuzz.c', plugin_sources,
  dependencies: [input_dep, screen_dep, cegdac_dep, threads_dep],
)
fuzzers = []
foreach name : [
  'archive', 'capture', 'edsun', 'options', 'palette', 'picture', 'script', 'state', 'traffic',
]
  fuzzers += executable(
    'fuzz-' + name, name + '.c',
    link_with: fuzz_support,
    link_args: '-fsanitize=fuzzer',
    dependencies: [archive_dep, input_dep, screen_dep, cegdac_dep, threads_dep],
  )
endforeach
fuzzers += executable(
  'fuzz-plot', 'plot.c', hpgl_sources,
  link_args: '-fsanitize=fuzzer',
  dependencies: [input_dep, cegdraw_dep],
)
alias_target('fuzzers', fuzzers)
