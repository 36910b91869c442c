# The real program at its limits and past them, under a cap on its memory and its processor time.

test_folders += {'limits': {
	'suites': files('counts.c', 'extremes.c', 'odd_text.c'),
	'sources': files('capped.c'),
	'dependencies': [test_fixture, util],
	'runs_programs': true,
	'patience': 3,
}}
