picture_sources = files(
  'bmp.c', 'fax.c', 'formats.c', 'gif.c', 'iff.c', 'jpeg.c', 'lbm.c', 'lzw.c',
  'pcx.c', 'picture.c', 'png.c',
)
picture_deps = []
