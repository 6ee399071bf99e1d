foreach name : ['accuracy', 'surface']
  program = executable(
    'test-surface-' + name, name + '.c',
    dependencies: [draw_test_dep, plugin_header_dep],
  )
  test('draw-surface-' + name, program, suite: 'draw', depends: plugin, timeout: 0)
endforeach
