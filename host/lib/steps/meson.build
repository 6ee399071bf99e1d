# Its search for corners needs to be vectorised, and it must round alike on every CPU.
steps_dep = declare_dependency(
  link_with: static_library(
    'host-steps',
    'contrast.c', 'cover.c', 'cut.c', 'edge.c', 'fit.c', 'judge.c', 'lone_steps.c', 'staircase.c',
    'steps.c',
    c_args: [strict_args, '-ffp-contract=off'],
    override_options: ['optimization=3'],
    dependencies: [host_dep, cegdraw_dep, m_dep],
  ),
  dependencies: [host_dep, cegdraw_dep],
)
