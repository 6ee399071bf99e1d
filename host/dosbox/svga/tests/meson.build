foreach name : ['modes', 'services']
  program = executable('test-svga-' + name, name + '.c', dependencies: image_test_dep)
  test('svga-' + name, program, suite: ['dosbox', 'slow'], depends: dosbox_test_needs, timeout: 0)
endforeach
