# The pytest plugin, on the small programs in programs/.

test_folders += {'plugin': {
	'pytest': files('model.py', 'pictures.py', 'runs.py', 'toolkits.py', 'waiting.py'),
}}
