foreach name : ['clone', 'embed', 'installed']
  program = executable('test-' + name, name + '.c', dependencies: image_test_dep)
  test(
    name, program,
    suite: 'install',
    depends: [dosbox_test_needs, cegview, cegbench, core_library],
    priority: name == 'clone' ? 1 : 0,  # the longest
    timeout: 0,
  )
endforeach
