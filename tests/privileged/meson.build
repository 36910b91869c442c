# The protocols that read the screen, the clipboard and the list of windows, and what guards them.

test_folders += {'privileged': {
	'suites': files(
		'data_control.c',
		'foreign_toplevel.c',
		'image_copy.c',
		'previews.c',
		'print_key.c',
		'screencopy.c',
		'secure.c',
		'workspace_list.c',
	),
	'sources': files('recorder.c'),
	'dependencies': [test_fixture],
	'runs_programs': true,
}}
