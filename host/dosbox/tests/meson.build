dosbox_test_needs = [cegbox, cegtool, dosbox, dos_programs, plugin]

foreach name : ['cegbox', 'clock', 'conf', 'fetch', 'press', 'section']
  program = executable('test-' + name, name + '.c', dependencies: image_test_dep)
  test(name, program, suite: 'dosbox', depends: dosbox_test_needs, timeout: 0)
endforeach
