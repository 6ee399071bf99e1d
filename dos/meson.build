subdir('kit')
subdir('demo')
subdir('plot')

dos_headers = kit_headers + demo_headers + plot_headers + files(
  'kit/com.ld', 'include/cegdac/port_check.h', 'show/ceg_file.h', 'show/names.h',
)

# Each has its sources, and then options for the compiler.
dos_sources = {
  'CEGDEMO': demo_program,
  'CEGSHOW': [files('show/cegshow.c', 'show/names.c', 'show/ceg_file.c'), []],
  'CEGPLOT': plot_program,
  'ADV7151': [files('adv7151.c'), []],
  'CEGPORT': [files('checks/cegport.c'), []],
  'ARGS': [files('checks/args.c'), []],
  'BUSY': [files('checks/busy.c'), []],
  'PORTS': [files('checks/ports.c'), []],
  'RASTER': [files('checks/raster.c'), []],
}
foreach mode : ['00', '05', '06', '09', '10', '11', '13', '14', '15']
  dos_sources += {'MODE' + mode: [files('checks/mode.c'), ['-DCEG_MODE=@0@'.format(mode.to_int())]]}
endforeach

dos_programs = []
floppy_programs = []
foreach name, parts : dos_sources
  dos_programs += custom_target(
    input: parts[0],
    output: name + '.COM',
    command: [cegcc, '-I', meson.current_source_dir(), parts[1], '@INPUT@', '-o', '@OUTPUT@'],
    depends: kit_library,
    depend_files: dos_headers,
    install: true,
    install_dir: private_datadir / 'dos',
  )
  floppy_programs += name in ['CEGDEMO', 'CEGSHOW', 'CEGPLOT'] ? dos_programs[-1] : []
endforeach

dos_programs += custom_target(
  input: 'probe/cegprobe.asm',
  output: 'CEGPROBE.COM',
  command: [
    find_program('nasm'), '-f', 'bin', get_option('werror') ? ['-Werror'] : [],
    '-I', meson.current_source_dir() / 'probe/', '-o', '@OUTPUT@', '@INPUT@',
  ],
  depend_files: files(
    'probe/answers.asm', 'probe/experiments.asm', 'probe/log.asm', 'probe/pc.asm',
    'probe/planes.asm', 'probe/screens.asm',
  ),
  install: true,
  install_dir: private_datadir / 'dos',
)

floppy = custom_target(
  input: ['READ.ME', dos_programs[-1], floppy_programs],
  output: 'cegdac.img',
  command: [find_program('sh'), files('make-floppy.sh'), '@OUTPUT@', '@INPUT@'],
  install: true,
  install_dir: private_datadir,
)
