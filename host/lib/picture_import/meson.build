picture_import_dep = declare_dependency(
  link_with: static_library(
    'host-picture-import', 'convert.c', 'pixel_art.c',
    c_args: strict_args,
    dependencies: [photo_encoder_dep, input_dep, smooth_dep],
  ),
  dependencies: [photo_encoder_dep, input_dep, smooth_dep],
)
