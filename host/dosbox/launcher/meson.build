cegbox_sources = files(
  'archives.c', 'cegbox.c', 'contents.c', 'date.c', 'disk_set.c', 'folder.c', 'geometry.c',
  'kept_folder.c', 'outputs.c', 'pictures.c', 'plot.c', 'press.c', 'program.c', 'run.c', 'show.c',
)
cegbox_deps = [archive_dep, picture_import_dep, sdl_dep]
