foreach name : [
  'adv7151', 'analog', 'ceg_tables', 'decoders', 'key', 'overlays', 'pins', 'state', 'vga_port',
]
  program = executable('test-' + name, name + '.c', dependencies: [test_dep, cegdac_dep])
  test(name, program, suite: 'core', timeout: 0)
endforeach
