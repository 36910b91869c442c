# Working in it as a desktop or a kiosk: keys, the mouse, and a config that changes.

test_folders += {'desktop': {
	'suites': files(
		'built_in_rules.c',
		'captions.c',
		'config.c',
		'cursor.c',
		'fit.c',
		'harness.c',
		'inhibit.c',
		'keys.c',
		'media_keys.c',
		'mouse.c',
		'pens.c',
		'pointer.c',
		'protocols.c',
		'reload.c',
		'rules.c',
		'scripting.c',
		'tear_off.c',
		'window_command.c',
		'window_hints.c',
		'workspace_keys.c',
	),
	'dependencies': [test_fixture],
	'runs_programs': true,
}}
