viewer_deps = [
  dependency('SDL2_ttf', include_type: 'system'), compare_dep, picture_import_dep, writers_dep, inspect_dep,
  timeline_dep, screen_dep, m_dep, system_font_dep,
]
viewer_dep = declare_dependency(
  link_with: static_library(
    'viewer',
    'buttons.c', 'comparison.c', 'desktop.c', 'document.c', 'draw_bars.c', 'draw_canvas.c',
    'draw_help.c', 'draw_history.c', 'draw_inspector.c', 'draw_palette.c', 'draw_waveform.c',
    'encoding.c', 'event_list.c', 'events.c', 'history.c', 'layer.c', 'layout.c', 'loading.c',
    'marks.c', 'model.c', 'save.c', 'soften.c', 'ui.c', 'viewer.c', 'watch.c',
    c_args: strict_args,
    dependencies: viewer_deps,
  ),
  dependencies: viewer_deps,
)
cegview = executable(
  'cegview', 'cegview.c', system_resources,
  c_args: strict_args,
  dependencies: viewer_dep,
  install: true,
)
