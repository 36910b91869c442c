# Monitors and GPUs that fail, on a compositor in the test's process.

test_folders += {'outputs': {
	'suites': files('failures.c', 'features.c', 'mirrors.c'),
	'sources': files('monitor.c') + fuzz_sources,
	'dependencies': [test_fixture, fuzz_dependencies],
}}
