# fanlight-shell under the real compositor, driven by real input.

test_folders += {'shell': {
	'suites': files(
		'supervision.c',
	),
	'dependencies': [test_fixture],
	'runs_programs': true,
}}
