# Working in it as a desktop or a kiosk: keys, the mouse, and a config that changes.

test_folders += {'desktop': {
	'suites': files('keys.c', 'mouse.c', 'pointer.c', 'reload.c'),
	'dependencies': [test_fixture],
	'runs_programs': true,
}}
