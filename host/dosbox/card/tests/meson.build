foreach name : ['cases', 'scan']
  program = executable('test-card-' + name, name + '.c', dependencies: image_test_dep)
  test('card-' + name, program, suite: ['dosbox', 'slow'], depends: dosbox_test_needs, timeout: 0)
endforeach
