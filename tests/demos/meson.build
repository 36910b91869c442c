# The programs of client-demos/, driven by real input.

test_folders += {'demos': {
	'suites': files('activity.c', 'bad_token.c', 'bubble.c', 'gallery.c', 'toasts.c', 'video.c'),
	'sources': files('demo.c'),
	'dependencies': [test_fixture],
	'runs_programs': true,
}}
