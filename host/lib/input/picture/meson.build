picture_sources = files(
  'bmp.c', 'decoding.c', 'exif.c', 'fax.c', 'flatten.c', 'formats.c', 'gif.c', 'iff.c', 'jpeg.c',
  'lbm.c', 'lzw.c', 'pcx.c', 'png.c', 'png_chunks.c', 'pnm.c', 'profile.c', 'tga.c', 'tiff.c',
  'tiff_pixels.c', 'tiff_samples.c', 'unsupported.c', 'webp.c',
)
picture_deps = []
foreach name : ['lcms2', 'libtiff-4', 'libjpeg', 'libwebpdemux', 'libwebp']
  picture_deps += dependency(name, include_type: 'system')
endforeach
