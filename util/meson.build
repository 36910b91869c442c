# Small helpers that any folder may use.
util = declare_dependency(
	link_with: static_library(
		'util',
		'executable.c',
		'interpreter.c',
		'utf8.c',
		include_directories: root_inc,
		pic: true,
	),
	include_directories: root_inc,
)
