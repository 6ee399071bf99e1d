smooth_dep = declare_dependency(
  link_with: static_library(
    'host-smooth',
    'advanced.c', 'basic.c', 'choice.c', 'colours.c', 'loss.c', 'palette.c', 'shade.c', 'smoother.c',
    c_args: strict_args,
    override_options: ['optimization=3'],
    dependencies: steps_dep,
  ),
  dependencies: steps_dep,
)
smooth_scenes = files('tests/scenes.c', 'tests/squares.c')
