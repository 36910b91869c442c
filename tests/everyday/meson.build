# Small programs in GTK, Qt and X11, with the shell and animations on. See puppet.h.

test_folders += {'everyday': {
	'suites': files(
		'back.c',
		'basics.c',
		'displays.c',
		'one_look.c',
		'pen.c',
		'places.c',
		'reach.c',
		'rules.c',
		'settings.c',
		'x11_programs.c',
	),
	'sources': files('puppet.c'),
	'dependencies': [test_fixture],
	'runs_programs': true,
	'patience': 2,
}}
