# Input devices of a test's own making, on a compositor in the test's process.

test_folders += {'devices': {
	'suites': files('accelerometers.c', 'lids.c', 'touchscreens.c'),
	'sources': files('laptop.c'),
	'dependencies': [test_fixture, compositor],
}}
