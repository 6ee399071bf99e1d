cegbox_sources = files('cegbox.c', 'conf.c', 'folder.c', 'program.c', 'run.c')
