# fanlight-shell under the real compositor, driven by real input.

test_folders += {'shell': {
	'suites': files(
		'accessibility.c',
		'always.c',
		'bar.c',
		'desktop_entries.c',
		'displays.c',
		'keyboard.c',
		'large_text.c',
		'launcher.c',
		'names.c',
		'notifications.c',
		'pictures.c',
		'prompt.c',
		'remembering.c',
		'settings.c',
		'stock_tools.c',
		'supervision.c',
		'text_toasts.c',
		'wallpaper.c',
		'window_menu.c',
	),
	'sources': naming_sources + icon_theme_sources,
	'dependencies': [test_fixture, shell_dependencies, gdk_pixbuf],
	'runs_programs': true,
}}
