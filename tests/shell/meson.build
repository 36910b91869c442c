# fanlight-shell under the real compositor, driven by real input.

test_folders += {'shell': {
	'suites': files(
		'notifications.c',
		'prompt.c',
		'remembering.c',
		'settings.c',
		'stock_tools.c',
		'supervision.c',
	),
	'sources': files('../privileged/picture.c', 'card.c'),
	'dependencies': [test_fixture],
	'runs_programs': true,
}}
