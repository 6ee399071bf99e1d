# The drawing library. dos/ compiles the same sources for a 386.
subdir('surface')
draw_sources = surface_sources + files(
  'add.c', 'add_text.c', 'canvas/band.c', 'canvas/canvas.c', 'canvas/file.c', 'canvas/list.c',
  'canvas/paint.c', 'canvas/pairs.c', 'canvas/plain_row.c', 'canvas/render.c',
  'canvas/render_shaded.c', 'canvas/rows.c', 'canvas/shading.c', 'canvas/shared_entries.c',
  'context.c', 'dashes.c', 'fill_path.c', 'fixed.c', 'glyph_points.c', 'light.c', 'mixing/advanced.c',
  'mixing/basic.c', 'mixing/encode.c', 'mixing/loads.c', 'mixing/palette.c', 'mixing/zoom.c',
  'path.c', 'shapes/curve.c', 'shapes/fill.c', 'shapes/font.c', 'shapes/painters.c',
  'shapes/stroke.c',
)
draw_headers = surface_headers + files(
  'add.h', 'bytes.h',
  'canvas/band.h', 'canvas/changes.h', 'canvas/list.h', 'canvas/paint.h', 'canvas/pairs.h',
  'canvas/plain_row.h', 'canvas/rows.h', 'canvas/shading.h', 'canvas/shared_entries.h',
  'canvas/state.h', 'compiler.h', 'context.h', 'dashes.h', 'fixed.h', 'include/cegdac/draw.h',
  'include/cegdac/draw_row.h', 'light.h', 'mixing/encode.h', 'mixing/loads.h', 'mixing/palette.h',
  'mixing/zoom.h', 'outline.h', 'shapes/curve.h', 'shapes/fill.h', 'shapes/font.h',
  'shapes/painters.h', 'shapes/record.h', 'shapes/stroke.h', 'shapes/target.h',
)
draw_includes = [include_directories('include'), core_headers]

# It is static only: it is small, and its callers own all of its memory.
draw_library = static_library(
  'cegdraw', draw_sources,
  c_args: strict_args,
  include_directories: draw_includes,
  pic: true,
  install: not meson.is_subproject(),
  build_by_default: not meson.is_subproject(),
)
cegdraw_dep = declare_dependency(link_with: draw_library, include_directories: draw_includes)
meson.override_dependency('cegdraw', cegdraw_dep)

if not meson.is_subproject()
  install_headers(
    'include/cegdac/draw.h', 'include/cegdac/draw_row.h', 'include/cegdac/draw_surface.h',
    subdir: 'cegdac',
  )
  # Its prefix is the way up from the file itself, so that an installation can be moved.
  draw_prefix = '${pcfiledir}/..'
  foreach part : get_option('libdir').split('/')
    draw_prefix = draw_prefix / '..'
  endforeach
  configure_file(
    input: 'cegdraw.pc.in',
    output: 'cegdraw.pc',
    configuration: {
      'PREFIX': draw_prefix,
      'LIBDIR': get_option('libdir'),
      'INCLUDEDIR': get_option('includedir'),
      'VERSION': meson.project_version(),
    },
    install_dir: get_option('libdir') / 'pkgconfig',
  )
endif

if with_tests
  subdir('tests')
  if is_variable('plugin')
    subdir('surface/tests')
  endif
endif
