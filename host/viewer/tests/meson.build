program = executable('test-viewer-events', 'events.c', dependencies: [image_test_dep, viewer_dep])
test(
  'viewer-events', program,
  suite: 'viewer',
  env: {'LSAN_OPTIONS': 'suppressions="@0@"'.format(meson.current_source_dir() / 'leaks.supp')},
  depends: [cegtool, plugin],
  timeout: 0,
)

program = executable('test-viewer-window', 'window.c', dependencies: image_test_dep)
test('viewer-window', program, suite: 'window', depends: [cegtool, cegview, plugin], timeout: 0)
