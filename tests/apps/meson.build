# Other people's programs. Their packages are large, so scripts/test runs these only by name.

test_folders += {'apps': {
	'suites': files(
		'browsers.c',
		'desktop_tools.c',
		'exchange.c',
		'gimp.c',
		'handheld.c',
		'keepassxc.c',
		'kiosk.c',
		'libreoffice.c',
		'mpv.c',
		'orca.c',
		'portal.c',
		'showcase.c',
		'signage.c',
		'swing.c',
		'toolkits.c',
	),
	'pytest': files(
		'designer.py',
		'firefox_page.py',
		'forms.py',
		'keepassxc_entry.py',
		'widget_factory.py',
	),
	'sources': files('editor.c', 'program.c', 'recording.c'),
	'dependencies': [test_fixture],
	'runs_programs': true,
	'patience': 10,
	'env': {'FANLIGHT_TEST_PATIENCE': '180'},
}}
