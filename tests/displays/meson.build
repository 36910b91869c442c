# Several displays, with real clients and pixels.

test_folders += {'displays': {
	'suites': files(
		'cutouts.c',
		'presentations.c',
		'returning.c',
		'schedule.c',
		'spanning.c',
		'turning.c',
		'two_displays.c',
	),
	'sources': files('wall.c'),
	'dependencies': [test_fixture],
	'runs_programs': true,
}}
