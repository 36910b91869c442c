# How windows look under the real compositor: alpha, dims, stretching and motion.

test_folders += {'appearance': {
	'suites': files(
		'alpha.c',
		'animation.c',
		'dimming.c',
		'scaled.c',
	),
	'sources': files('../integration/scene.c', 'canvas.c'),
	'dependencies': [test_fixture],
	'runs_programs': true,
}}
