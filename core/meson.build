core_sources = files(
  'adv7151.c', 'analog.c', 'cache.c', 'check.c', 'chip.c', 'converter.c', 'key.c', 'models.c',
  'pins.c', 'reference.c', 'reference_ceg.c', 'rules.c', 'state.c', 'vga_port.c',
  'kernels/choice.c', 'kernels/decode.c', 'kernels/portable.c', 'kernels/sparse.c',
  # Each of these is empty on other CPUs.
  'kernels/avx2.c', 'kernels/avx512.c', 'kernels/neon.c',
)
core_headers = include_directories('include')

# For the plugin and for other Meson projects. It exports nothing from what links it.
core_static = static_library(
  'cegdac-core', core_sources,
  c_args: strict_args,
  include_directories: core_headers,
  dependencies: m_dep,
  gnu_symbol_visibility: 'hidden',
  pic: true,
)
cegdac_dep = declare_dependency(
  link_with: core_static,
  include_directories: core_headers,
  dependencies: m_dep,
)
meson.override_dependency('cegdac', cegdac_dep)

if not meson.is_subproject() and not is_web
  core_library = shared_library(
    'cegdac', core_sources,
    c_args: strict_args + ['-DCEGDAC_CORE_EXPORT=' + export_attribute],
    include_directories: core_headers,
    dependencies: m_dep,
    gnu_symbol_visibility: 'hidden',
    version: meson.project_version(),
    install: true,
  )
  install_headers(
    'include/cegdac/bytes.h', 'include/cegdac/core.h', 'include/cegdac/modes.h',
    'include/cegdac/opcodes.h',
    subdir: 'cegdac',
  )
endif

if with_tests
  subdir('tests')
endif
