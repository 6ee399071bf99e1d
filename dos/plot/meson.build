plot_headers = hpgl_headers + files('screen.h', 'sheet.h')

# Its sources, and options for cegcc. It has an .EXE header, since it is larger than 64 KiB.
plot_program = [
  hpgl_sources + files('cegplot.c', 'screen.c', 'sheet.c'),
  ['-Os', '-fomit-frame-pointer', '--exe'],
]
