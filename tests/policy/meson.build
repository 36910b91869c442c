# The window model alone, with a fake host and a clock that the tests set.

test_folders += {'policy': {
	'suites': files(
		'activation.c',
		'admission.c',
		'custom_toasts.c',
		'displays.c',
		'focus.c',
		'frames.c',
		'gravity.c',
		'guard.c',
		'lifetime.c',
		'limits.c',
		'obscure.c',
		'permissions.c',
		'placement.c',
		'prompts.c',
		'random.c',
		'stack.c',
		'terms.c',
		'toasts.c',
		'tokens.c',
		'touch.c',
		'types.c',
	),
	'sources': files('invariants.c', 'rules_frames.c', 'rules_visibility.c', 'scenario.c', 'steps.c', 'tsv.c'),
	'dependencies': [policy],
}}
