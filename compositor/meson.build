# The compositor: a library, and the `fanlight` program around it.

compositor_sources = files(
	'backend_choice.c',
	'child.c',
	'config.c',
	'ini_file.c',
	'options.c',
	'runtime_dir.c',
	'text_file.c',
)

compositor_dependencies = [inih, json_c, libpng, math, policy, server_protocols, wlroots]

compositor_lib = static_library(
	'compositor',
	compositor_sources,
	include_directories: root_inc,
	dependencies: compositor_dependencies,
)

compositor = declare_dependency(
	link_with: compositor_lib,
	include_directories: root_inc,
	dependencies: compositor_dependencies,
)
