# X11 programs, on a real Xwayland.

if xcb.found()
	test_folders += {'x11': {
		'suites': files('x11_drags.c', 'x11_hints.c', 'x11_server.c', 'x11_windows.c', 'xterm.c'),
		'sources': files('x.c'),
		'dependencies': [test_fixture, xcb],
		'runs_programs': true,
	}}
endif
