foreach name : ['bmp', 'captures', 'dumps', 'edsun', 'gif', 'lbm', 'palettes', 'pcx', 'pictures', 'scripts']
  program = executable(
    'test-' + name, name + '.c',
    dependencies: [image_test_dep, plugin_header_dep, zlib_dep],
  )
  test(name, program, suite: 'input', depends: [cegtool, plugin], timeout: 0)
endforeach

foreach name : ['colours', 'photos', 'tiff']
  program = executable('test-' + name, name + '.c', dependencies: [image_test_dep, input_dep])
  test(name, program, suite: 'input', depends: [cegtool, plugin], timeout: 0)
endforeach
