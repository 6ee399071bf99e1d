# The page's WebAssembly module: cegbox, DOSBox and the plugin as one program.
web_launcher = static_library(
  'launcher', cegbox_sources,
  c_args: strict_args + ['-Dmain=cegbox_main', '-Wno-missing-prototypes'],
  dependencies: cegbox_deps,
)
web_plugin = static_library(
  'plugin', plugin_sources,
  c_args: strict_args + ['-DCEGDAC_PLUGIN_EXPORT='],
  dependencies: [cegdac_dep, plugin_header_dep, zlib_dep],
)

web_sources = files(
  'module/display.cpp', 'module/events.cpp', 'module/pictures.c', 'module/sound.c',
)
foreach source : dosbox_sources
  web_sources += import('fs').name(source) in ['display.cpp', 'layer.cpp'] ? [] : source
endforeach

web_link_args = [
  '-O1', '--profiling-funcs', '-fexceptions', '--no-entry',
  '--js-library', meson.current_source_dir() / 'module/imports.js',
  '-sMODULARIZE', '-sEXPORT_NAME=createModule', '-sENVIRONMENT=worker', '-sDYNAMIC_EXECUTION=0',
  '-sWASM_BIGINT', '-sALLOW_MEMORY_GROWTH', '-sINITIAL_MEMORY=128MB', '-sTOTAL_STACK=8MB',
  '-sEXPORTED_FUNCTIONS=_cegbox_main,_malloc',
  '-sEXPORTED_RUNTIME_METHODS=ENV,FS,UTF8ToString,allocateUTF8',
]
foreach name : [
  'SDL_Delay', 'SDL_PollEvent', 'SDL_SetRelativeMouseMode', 'SDL_ShowCursor',
  'SDL_WaitEventTimeout', '_Z13FIXES_RunCorePFivE', 'convert_picture',
]
  web_link_args += '-Wl,--wrap=' + name
endforeach

web_module = executable(
  'module', web_sources, dosbox_parts[1],
  c_args: strict_args,
  cpp_args: [
    '-Dmain=dosbox_main', '-isystem', upstream, '-isystem', upstream / 'include',
    '-Wpedantic', '-Wshadow', '-Wundef',
  ],
  override_options: ['cpp_std=gnu++14'],
  link_args: web_link_args,
  link_depends: 'module/imports.js',
  link_with: [web_launcher, web_plugin],
  link_whole: dosbox_parts[0],
  dependencies: [dosbox_libraries, dosbox_deps, cegbox_deps, cegdac_dep],
)

# module/events.cpp says why the stack is unwound, and why the cores are left out. The libraries are
# left out to save time and room. Debian's older Binaryen would rework all of these nevertheless.
web_never_waiting = [
  'CPU_Core_*', 'DoString*', 'EA_*', 'FPU_ESC*',
  'SDL_*', '*TIFF*', '*cms*', 'jpeg_*', 'png_*', '*zip_*', 'operator*', '*printf*',
  'std::__2::basic_*', 'std::__2::money_*', 'std::__2::num_*', 'std::__2::time_*',
]
web_unwinding = custom_target(
  input: web_module,
  output: 'unwinding.wasm',
  command: [
    find_program('node'), meson.current_source_dir() / 'node_modules/binaryen/bin/wasm-opt',
    '@OUTDIR@/module.wasm', '-o', '@OUTPUT@', '--optimize-level=2', '--asyncify',
    '--pass-arg=asyncify-imports@env.page_wait,env.invoke_*',
    '--pass-arg=asyncify-removelist@' + ','.join(web_never_waiting),
  ],
)
alias_target('web', web_unwinding, dos_programs)
