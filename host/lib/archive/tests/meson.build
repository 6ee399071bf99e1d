foreach name, source : {'archive': 'archive.c', 'archive-disks': 'disks.c', 'archive-lzh': 'lzh.c'}
  program = executable('test-' + name, source, dependencies: [test_dep, archive_dep])
  test(name, program, suite: 'tool', timeout: 0)
endforeach
