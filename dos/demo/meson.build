# The scenes need no PC, so their test compiles them for this computer too.
demo_scenes = files(
  'flange.c', 'layout.c', 'space.c', 'spheres.c', 'surface.c', 'threads.c', 'torus.c', 'type.c',
  'wireframe.c',
)
demo_test_sources = demo_scenes + files('tests/exact_scene.c')
demo_headers = files('demo.h')

# Its sources, and options for cegcc. It is too large for the .COM format, but DOS goes by a
# program's header, and not its name.
demo_program = [
  demo_scenes + files('cegdemo.c', 'moving.c', 'screen.c'), ['--stack=5120', '--exe'],
]
