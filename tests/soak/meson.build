# Life cycle after life cycle in one compositor. scripts/test runs `full` only by name.

test_folders += {'soak': {
	'suites': files('full.c', 'short.c'),
	'sources': files('soak.c') + fuzz_sources,
	'dependencies': [test_fixture, fuzz_dependencies],
	'patience': 20,
	# Without ASan, glibc would count the freed blocks in this cache as live.
	'env': {'GLIBC_TUNABLES': 'glibc.malloc.tcache_count=0'},
}}
