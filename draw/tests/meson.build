draw_test_dep = declare_dependency(
  link_with: static_library(
    'draw-test-support', 'exact.c', 'shapes.c',
    c_args: cc.get_supported_arguments('-fno-math-errno'),
    dependencies: [cegdraw_dep, m_dep],
  ),
  dependencies: [test_dep, cegdraw_dep],
)

test(
  'draw-rows', executable('test-draw-rows', 'rows.c', dependencies: [test_dep, cegdraw_dep]),
  suite: 'draw',
)
if is_variable('plugin')
  foreach name : ['accuracy', 'canvas', 'layers', 'paths', 'properties', 'safety']
    program = executable(
      'test-draw-' + name, name + '.c',
      dependencies: [draw_test_dep, plugin_header_dep],
    )
    test('draw-' + name, program, suite: 'draw', depends: plugin, timeout: 0)
  endforeach
endif
