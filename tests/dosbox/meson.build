foreach name : ['captures', 'pixels', 'plain', 'ports']
  program = executable('test-dosbox-' + name, name + '.c', dependencies: image_test_dep)
  test('dosbox-' + name, program, suite: 'dosbox', depends: dosbox_test_needs, timeout: 0)
endforeach
