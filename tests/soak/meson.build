# Life cycle after life cycle in one compositor. scripts/test runs `full` only by name.

test_folders += {'soak': {
	'suites': files('full.c', 'short.c'),
	'sources': files('soak.c') + fuzz_sources,
	'dependencies': [test_fixture, fuzz_dependencies],
	'patience': 20,
}}
