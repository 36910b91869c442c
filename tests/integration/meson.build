# Real clients against the real compositor, checking both the stack and the pixels.

test_folders += {'integration': {
	'suites': files(
		'activation.c',
		'clipboard.c',
		'command_line.c',
		'control_socket.c',
		'demo.c',
		'identity.c',
		'input.c',
		'layer_shell.c',
		'lifetime.c',
		'obscured.c',
		'overlay.c',
		'popups.c',
		'refusals.c',
		'toast_protocol.c',
		'toast_queue.c',
		'tools.c',
		'toplevels.c',
		'touch_flags.c',
		'virtual_input.c',
		'window_protocol.c',
	),
	'sources': files('scene.c'),
	'dependencies': [test_fixture, libpng],
	'runs_programs': true,
}}
