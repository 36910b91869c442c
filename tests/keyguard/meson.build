# The session lock, the curtain and the displays' power, with real clients.

test_folders += {'keyguard': {
	'suites': files(
		'call.c',
		'curtain.c',
		'idle.c',
		'locked_clipboard.c',
		'over_lock.c',
		'sealed.c',
		'session_lock.c',
	),
	'sources': files(
		'../integration/scene.c',
		'../privileged/picture.c',
		'../shell/card.c',
		'../shell/desk.c',
		'locker.c',
	),
	'dependencies': [test_fixture],
	'runs_programs': true,
}}
