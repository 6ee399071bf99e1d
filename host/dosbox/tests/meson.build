dosbox_test_needs = [cegbox, cegtool, dosbox, dos_programs, plugin]

foreach name, suites : {
  'cegbox': ['slow'], 'clock': ['portable'], 'conf': [], 'fetch': [], 'outputs': [],
  'press': ['portable'], 'section': [], 'archives': [], 'windows_files': [], 'disks': ['portable'],
  'boot': [], 'dos_files': ['portable'], 'saves': [], 'batch_files': ['portable'], 'plot': [],
  'patches': [],
}
  program = executable('test-' + name, name + '.c', dependencies: [image_test_dep, host_dep, zlib_dep])
  test(name, program, suite: ['dosbox', suites], depends: dosbox_test_needs, timeout: 0)
endforeach
