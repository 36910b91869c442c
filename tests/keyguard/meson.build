# The session lock, the curtain and the displays' power, with real clients.

test_folders += {'keyguard': {
	'suites': files(
		'call.c',
		'curtain.c',
		'idle.c',
		'locked_clipboard.c',
		'over_lock.c',
		'power_key.c',
		'sealed.c',
		'session_lock.c',
	),
	'dependencies': [test_fixture],
	'runs_programs': true,
}}
