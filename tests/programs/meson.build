foreach name : [
  'adv7151', 'cegcc', 'cegplot', 'cegprobe', 'cegshow', 'examples', 'other_cards', 'runtime',
  'solid',
]
  program = executable('test-' + name, name + '.c', dependencies: image_test_dep)
  test('dos-' + name, program, suite: ['programs', 'slow'], depends: dosbox_test_needs, timeout: 0)
endforeach

surface_programs = [
  executable(
    'surface-words', '../../draw/surface/tests/words.c', '../../draw/tests/shapes.c',
    dependencies: cegdraw_dep,
  ),
]
foreach name, source : {'CYCLES': 'cycles.c', 'WORDS': 'words.c'}
  surface_programs += custom_target(
    input: [
      '../../draw/surface/tests' / source, '../../draw/tests/dos/plain.c',
      '../../draw/tests/shapes.c',
    ],
    output: name + '.COM',
    command: [cegcc, '@INPUT@', '-o', '@OUTPUT@'],
    depends: kit_library,
    depend_files: [kit_headers, '../../draw/tests/dos/plain.h', '../../draw/tests/shapes.h'],
    build_by_default: true,
  )
endforeach
foreach name, needs : {'surface': surface_programs}
  program = executable('test-dos-' + name, name + '.c', dependencies: image_test_dep)
  test(
    'dos-' + name, program,
    suite: ['programs', 'slow'], depends: [dosbox_test_needs, needs], timeout: 0,
  )
endforeach

test(
  'dos-cegdemo',
  executable(
    'test-cegdemo', 'cegdemo.c', demo_test_sources,
    c_args: ['-idirafter', meson.project_source_root() / 'dos/kit/include'],
    include_directories: include_directories('../../dos'),
    dependencies: [image_test_dep, cegdraw_dep],
  ),
  suite: ['programs', 'slow'], depends: dosbox_test_needs, timeout: 0,
)

# Parts of the runtime that need no PC are also built for this computer. The kit's own C headers
# come last, so that they do not hide this computer's.
runtime_source = meson.project_source_root() / 'dos/kit'
native_runtime = {'runtime_text': ['decimal.c', 'lines.c']}
if host_machine.cpu_family().startswith('x86')
  native_runtime += {'runtime_dac': ['ceg.c', 'vga.c']}
endif
foreach name, parts : native_runtime
  sources = [name + '.c']
  foreach part : parts
    sources += runtime_source / 'runtime' / part
  endforeach
  program = executable(
    'test-' + name, sources,
    c_args: ['-idirafter', runtime_source / 'include'],
    include_directories: [include_directories('mock'), core_headers],
    dependencies: test_dep,
  )
  test('dos-' + name, program, suite: 'programs')
endforeach
