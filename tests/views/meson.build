# libfanlight-views in the test's own process, against the real compositor and with leak checks.

test_folders += {'views': {
	'suites': files(
		'activity.c',
		'app_loop.c',
		'dialogs.c',
		'drawing.c',
		'invisible.c',
		'layout.c',
		'metrics.c',
		'null_objects.c',
		'other_compositor.c',
		'ownership.c',
		'soft_keyboard.c',
		'toast_outcomes.c',
		'view_input.c',
		'window_manager.c',
	),
	'sources': files('stage.c'),
	'dependencies': [test_fixture, libfanlight_views, dependency('threads')],
	'runs_programs': true,
}}
