# These need cegcc and DOSBox, so the top-level file comes here after dos/ and host/.
draw_dos_programs = {}
foreach name, sources : {'WORDS': ['words.c'], 'CYCLES': ['cycles.c', 'plain.c']}
  draw_dos_programs += {name: custom_target(
    input: [sources, '../shapes.c'],
    output: name + '.COM',
    command: [cegcc, '--stack', '4096', '@INPUT@', '-o', '@OUTPUT@'],
    depends: kit_library,
    depend_files: [kit_headers, draw_headers, '../shapes.h', 'plain.h'],
    build_by_default: true,
  )}
endforeach

test(
  'draw-file',
  executable(
    'test-draw-file', 'file.c',
    dependencies: [image_test_dep, draw_test_dep, plugin_header_dep],
  ),
  depends: dosbox_test_needs,
  suite: ['draw', 'slow'],
  timeout: 0,
)

test(
  'draw-speed',
  executable('test-draw-speed', 'speed.c', dependencies: image_test_dep),
  depends: [dosbox_test_needs, draw_dos_programs['CYCLES']],
  suite: ['draw', 'slow'],
  timeout: 0,
)

test(
  'draw-same-words',
  executable('test-draw-same-words', 'same_words.c', dependencies: image_test_dep),
  depends: [
    dosbox_test_needs, draw_dos_programs['WORDS'],
    executable('draw-words', 'words.c', '../shapes.c', dependencies: cegdraw_dep),
  ],
  suite: ['draw', 'slow'],
  timeout: 0,
)
