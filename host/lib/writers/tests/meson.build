program = executable('test-export', 'export.c', dependencies: [image_test_dep, plugin_header_dep])
test('export', program, suite: 'tool', depends: [cegtool, plugin], timeout: 0)
