archive_deps = [
  common_dep,
  dos_folder_dep,
  zlib_dep,
  dependency('libzip', include_type: 'system'),
  dependency('liblhasa', include_type: 'system'),
]
archive_dep = declare_dependency(
  link_with: static_library(
    'host-archive',
    'archive.c', 'clashes.c', 'fat.c', 'foreign.c', 'implode.c', 'lzh_reader.c', 'members.c',
    'partitions.c', 'reduce.c', 'shrink.c', 'unpack.c', 'zip_end.c', 'zip_reader.c',
    c_args: strict_args,
    dependencies: archive_deps,
  ),
  dependencies: archive_deps,
)
