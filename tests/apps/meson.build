# Other people's programs. Their packages are large, so scripts/test runs these only by name.

test_folders += {'apps': {
	'suites': files('desktop_tools.c', 'exchange.c', 'toolkits.c'),
	'sources': files('editor.c'),
	'dependencies': [test_fixture],
	'runs_programs': true,
}}
