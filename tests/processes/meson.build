# What the compositor makes of its clients' processes, and does to them.

test_folders += {'processes': {
	'suites': files('importance.c', 'not_responding.c'),
	'dependencies': [test_fixture],
	'runs_programs': true,
}}
