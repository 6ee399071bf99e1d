# Its inner loops need to be vectorised, and must round alike on every CPU.
photo_encoder_dep = declare_dependency(
  link_with: static_library(
    'host-photo-encoder',
    'advanced.c', 'basic.c', 'dither.c', 'encoder.c', 'gamma.c', 'load_sites.c', 'loads.c',
    'mode.c', 'palette.c', 'pass.c', 'scale.c', 'shortlist.c', 'verify.c',
    c_args: [strict_args, '-ffp-contract=off', '-fno-trapping-math'],
    override_options: ['optimization=3'],
    dependencies: [common_dep, m_dep],
  ),
  dependencies: [common_dep, m_dep],
)
