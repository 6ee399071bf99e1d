foreach name, suites : {
  'captures': ['slow'], 'pixels': ['slow', 'portable'], 'plain': ['slow'], 'ports': ['portable'],
}
  program = executable('test-dosbox-' + name, name + '.c', dependencies: image_test_dep)
  test('dosbox-' + name, program, suite: ['dosbox', suites], depends: dosbox_test_needs, timeout: 0)
endforeach
