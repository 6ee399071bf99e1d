# CEGPLOT's reader of HP-GL needs no PC, so its test and its fuzz target compile it natively too.
hpgl_sources = files(
  'areas.c', 'curves.c', 'dashes.c', 'ink.c', 'instructions.c', 'labels.c', 'letters.c', 'moves.c',
  'numbers.c', 'page.c', 'pen.c', 'report.c', 'scanner.c',
)
hpgl_headers = files('hpgl.h', 'letters.h', 'numbers.h', 'plotter.h', 'scanner.h')

if with_tests
  test(
    'hpgl',
    executable(
      'test-hpgl', 'tests/hpgl.c', hpgl_sources,
      dependencies: [test_dep, cegdraw_dep, m_dep],
    ),
    suite: 'programs',
  )
endif
