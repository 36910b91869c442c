# What any Wayland client needs, with nothing of Fanlight in it. Not installed.
# Names start with plain_, because tests link this beside a compositor with seats of its own.
plain_client = declare_dependency(
	link_with: static_library(
		'plain-client',
		'globals.c',
		'outputs.c',
		'seat.c',
		'shm.c',
		'toplevel.c',
		include_directories: root_inc,
		dependencies: [client_protocols, xkbcommon],
		pic: true,
	),
	include_directories: root_inc,
	dependencies: [client_protocols, xkbcommon],
)
