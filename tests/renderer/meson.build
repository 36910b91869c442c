# The software renderer by itself, beside wlroots' pixman renderer.

test_folders += {'renderer': {
	'suites': files('random_scenes.c', 'stills.c'),
	'sources': canvas_source,
	'dependencies': [compositor],
}}
