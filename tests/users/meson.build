# Several people on one device, with real clients.

test_folders += {'users': {
	'suites': files('switching.c'),
	'dependencies': [test_fixture],
	'runs_programs': true,
}}
