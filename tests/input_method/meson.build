# Text fields, input methods and on-screen keyboards.

test_folders += {'input_method': {
	'suites': files(
		'candidates.c',
		'grab.c',
		'on_screen.c',
		'relay.c',
		'secrets.c',
		'stock_keyboards.c',
		'unlocking.c',
	),
	'sources': files('cast.c'),
	'dependencies': [test_fixture],
	'runs_programs': true,
}}
