# How windows look under the real compositor: alpha, dims, stretching, motion and launches.

test_folders += {'appearance': {
	'suites': files(
		'alpha.c',
		'animation.c',
		'covered.c',
		'dimming.c',
		'scaled.c',
		'starting_windows.c',
	),
	'sources': files('canvas.c'),
	'dependencies': [test_fixture],
	'runs_programs': true,
}}
