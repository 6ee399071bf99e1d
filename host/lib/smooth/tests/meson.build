program = executable(
  'test-smoother', 'smoother.c', smooth_scenes,
  dependencies: [test_dep, smooth_dep],
)
test('smoother', program, suite: 'tool', depends: plugin, timeout: 0)

program = executable('test-smooth-choice', 'choice.c', dependencies: [test_dep, smooth_dep])
test('smooth-choice', program, suite: 'tool', timeout: 0)
