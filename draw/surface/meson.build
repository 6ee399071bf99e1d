# The surface, which is a part of the drawing library. call_painter.h says why the list is in two.
surface_in_program_segment = files(
  'areas.c', 'colours.c', 'pixels.c', 'profile.c', 'strip.c', 'surface.c', 'thin.c', 'words.c',
)
surface_sources = surface_in_program_segment + files('call_painter.c')
surface_headers = files(
  'areas.h', 'call_painter.h', 'colours.h', 'pixels.h', 'profile.h', 'strip.h', 'strip_386.h',
  'surface.h', 'thin.h', 'words.h', '../include/cegdac/draw_surface.h',
)
