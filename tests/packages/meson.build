# Who a client is, and the files that say what its package may do.

test_folders += {'packages': {
	'suites': files(
		'claims.c',
		'decisions.c',
		'grants_file.c',
		'kills.c',
		'manifests.c',
		'places_file.c',
		'processes.c',
		'reused_pids.c',
		'remedies.c',
		'sandbox.c',
	),
	'sources': files('home.c'),
	'dependencies': [test_fixture, compositor],
	'runs_programs': true,
}}
