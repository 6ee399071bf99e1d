# cegcc, and what it links: the DOS runtime and the drawing library, built for a 386 by cegcc itself.
kit_dir = private_datadir / 'kit'
kit_to_prefix = '$here'
foreach part : get_option('bindir').split('/')
  if part != '.'
    kit_to_prefix = kit_to_prefix / '..'
  endif
endforeach

kit_includes = []
foreach folder : ['dos/kit', 'core', 'draw']
  kit_includes += '-isystem "@0@"'.format(meson.project_source_root() / folder / 'include')
endforeach
cegcc_script = configure_file(
  input: 'cegcc.sh',
  output: 'cegcc',
  configuration: {
    'VERSION': meson.project_version(),
    'RUNTIME': '$here/libcegdos.a',
    'LINKER_SCRIPT': meson.current_source_dir() / 'com.ld',
    'INCLUDES': ' '.join(kit_includes),
  },
)
install_data(
  configure_file(
    input: 'cegcc.sh',
    output: 'cegcc-to-install',
    configuration: {
      'VERSION': meson.project_version(),
      'RUNTIME': kit_to_prefix / kit_dir / 'libcegdos.a',
      'LINKER_SCRIPT': kit_to_prefix / kit_dir / 'com.ld',
      'INCLUDES': '-isystem "@0@"'.format(kit_to_prefix / kit_dir / 'include'),
    },
  ),
  rename: 'cegcc',
  install_dir: get_option('bindir'),
  install_mode: 'rwxr-xr-x',
)

# The kit has its own copies of the shared headers, as the host's C library lies beside those.
kit_shared_headers = files(
  '../../core/include/cegdac/bytes.h', '../../core/include/cegdac/modes.h',
  '../../core/include/cegdac/opcodes.h', '../../draw/include/cegdac/draw.h',
  '../../draw/include/cegdac/draw_row.h', '../../draw/include/cegdac/draw_surface.h',
)
kit_headers = kit_shared_headers + files(
  'include/cegdac/dos.h', 'include/cegdac/pc.h', 'include/stdint.h', 'include/stdio.h',
  'include/stdlib.h', 'include/string.h',
)
install_data('com.ld', install_dir: kit_dir)
install_data(kit_shared_headers, install_dir: kit_dir / 'include/cegdac')
install_subdir('include', install_dir: kit_dir)

dos_tools = build_machine.cpu_family().startswith('x86') ? '' : 'i686-linux-gnu-'
cegcc = [
  find_program('sh'), cegcc_script, '--compiler', find_program(dos_tools + 'gcc', native: true),
  '-std=gnu11', '-Wextra', '-Wconversion', '-Wshadow', '-Wstrict-prototypes', '-Wmissing-prototypes',
  get_option('werror') ? ['-Werror'] : [],
]

# The compiler must not turn the C library's functions into calls of themselves.
c_library = ['-Os', '-ffreestanding']
runtime_sources = {
  'arithmetic.c': [], 'ceg.c': ['-Os'], 'decimal.c': [], 'entry.S': [], 'exit.c': ['-Os'],
  'fail.c': ['-Os'], 'files.c': ['-Os'], 'gates.S': [], 'handlers.S': [], 'held_keys.c': ['-Os'],
  'interrupt.S': [], 'key_handler.S': [], 'keys.c': ['-Os'], 'lines.c': [], 'mouse.c': ['-Os'],
  'old_screen.c': ['-Os'], 'pages.c': ['-Os'], 'pc.c': [], 'qsort.c': [], 'render.c': [],
  'start.c': ['-Os'], 'stdio.c': c_library, 'stdlib.c': c_library, 'string.c': c_library,
  'surface.c': [], 'svga.c': ['-Os'], 'timer.c': ['-Os'], 'tone.c': ['-Os'], 'tone_handler.S': [],
  'vectors.c': ['-Os'], 'vga.c': [], 'video_modes.c': ['-Os'], 'video_read.c': ['-Os'],
  'video_write.c': [],
}
kit_parts = []
foreach name, options : runtime_sources
  kit_parts += [['runtime', files('runtime' / name), options, ['usual', 'roomy']]]
endforeach
# The library has a segment of its own, with its own memset and memcpy. See runtime/gates.S. All of
# it would not fit there, so the surface usually lies in the program's segment. For a program that
# needs that room itself, cegcc takes a second archive, which has the surface in the library's.
draw_options = ['-Os', '-ffreestanding', '-fomit-frame-pointer']
foreach source : draw_sources + files('runtime/string.c')
  archives = ['usual', 'roomy']
  if source in surface_in_program_segment
    kit_parts += [['surface', source, draw_options, ['usual']]]
    archives = ['roomy']
  endif
  kit_parts += [['draw', source, draw_options + '-mindirect-branch=thunk-extern', archives]]
endforeach

kit_objects = {'usual': [], 'roomy': []}
foreach part : kit_parts
  object = custom_target(
    input: part[1],
    output: part[0] + '-@BASENAME@.o',
    depfile: part[0] + '-@BASENAME@.d',
    command: [cegcc, part[2], '-c', '-MD', '-MF', '@DEPFILE@', '@INPUT@', '-o', '@OUTPUT@'],
  )
  foreach archive : part[3]
    kit_objects += {archive: kit_objects[archive] + object}
  endforeach
endforeach
kit_library = []
foreach archive, name : {'usual': 'libcegdos.a', 'roomy': 'libcegdos-roomy.a'}
  kit_library += custom_target(
    input: kit_objects[archive],
    output: name,
    command: [find_program('sh'), files('make-library.sh'), '@OUTPUT@', dos_tools, '@INPUT@'],
    install: true,
    install_dir: kit_dir,
  )
endforeach

install_man('../../packaging/man/cegcc.1')
install_subdir('../../examples/draw', install_dir: private_datadir / 'examples')
