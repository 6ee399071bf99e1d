cegbox_sources = files(
  'archives.c', 'cegbox.c', 'date.c', 'folder.c', 'kept_folder.c', 'outputs.c', 'pictures.c',
  'press.c', 'program.c', 'run.c',
)
cegbox_deps = [archive_dep, picture_import_dep, sdl_dep]
