# Tests of single files that need no running compositor.

test_folders += {'unit': {
	'suites': files(
		'child.c',
		'config.c',
		'config_warnings.c',
		'executable.c',
		'hours.c',
		'ini_file.c',
		'options.c',
		'runtime_dir.c',
	),
	'dependencies': [compositor],
}}
