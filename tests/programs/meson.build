foreach name : ['adv7151', 'cegdemo', 'cegprobe', 'cegshow']
  program = executable('test-' + name, name + '.c', dependencies: image_test_dep)
  test(name + '.com', program, suite: ['programs', 'slow'], depends: dosbox_test_needs, timeout: 0)
endforeach
