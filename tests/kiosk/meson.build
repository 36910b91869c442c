# Apps that are kept running, and a session that nobody can leave.

test_folders += {'kiosk': {
	'suites': files('locked.c', 'supervised.c'),
	'dependencies': [test_fixture],
	'runs_programs': true,
}}
