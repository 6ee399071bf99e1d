program = executable('test-encode', 'encode.c', dependencies: image_test_dep)
test('encode', program, suite: ['tool', 'slow'], depends: [cegtool, plugin], timeout: 0)

foreach name : ['dither', 'scale', 'smooth', 'verify']
  program = executable('test-encoder-' + name, name + '.c', dependencies: [image_test_dep, picture_import_dep])
  test('encoder-' + name, program, suite: 'tool', depends: [cegtool, plugin], timeout: 0)
endforeach
