input_deps = [common_dep, zlib_dep, sdl_dep, dependency('SDL2_image', include_type: 'system')]
input_dep = declare_dependency(
  link_with: static_library(
    'host-input',
    'capture.c', 'capture_file.c', 'edsun.c', 'file.c', 'flags.c', 'input.c', 'picture.c',
    'picture_lbm.c', 'picture_png.c', 'picture_sdl.c', 'raw.c', 'script.c', 'script_parse.c',
    'script_text.c', 'still.c',
    c_args: strict_args,
    dependencies: input_deps,
  ),
  dependencies: input_deps,
)
