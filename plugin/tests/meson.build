foreach name : ['capture', 'frames', 'instances', 'options']
  program = executable(
    'test-' + name, name + '.c',
    dependencies: [test_dep, plugin_header_dep, threads_dep],
    export_dynamic: true,
  )
  test(name, program, suite: 'plugin', depends: plugin, timeout: 0)
endforeach

# Its symbols are those of a plain build on Linux.
if (host_machine.system() == 'linux' and not meson.is_cross_build() and
    get_option('b_sanitize') == 'none' and is_variable('core_library'))
  program = executable(
    'test-released', 'released.c',
    dependencies: [test_dep, plugin_header_dep, cegdac_dep],
  )
  test('released', program, suite: 'plugin', depends: [plugin, core_library], timeout: 0)
endif
