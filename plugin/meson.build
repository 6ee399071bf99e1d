zlib_dep = dependency('zlib')
plugin_header_dep = declare_dependency(include_directories: include_directories('include'))
plugin = []
