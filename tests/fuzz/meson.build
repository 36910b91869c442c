# Inputs that nobody chose. scripts/fuzz runs them under libFuzzer; here is a short, seeded run.
# crash_list.c and scene.c are ordinary tests on the same rig: a compositor in the test's process.

fuzz_sources = files('actor.c', 'rig.c', 'targets.c', 'vocabulary.c') + invariant_sources
fuzz_dependencies = [compositor, client_protocols]

test_folders += {'fuzz': {
	'suites': files('crash_list.c', 'scene.c', 'seeded.c'),
	'sources': fuzz_sources + files('libfuzzer.c'),
	'dependencies': [test_fixture, fuzz_dependencies],
}}

if get_option('fuzz')
	executable(
		'fuzzer',
		'libfuzzer.c',
		fuzz_sources,
		dependencies: fuzz_dependencies,
		link_args: '-fsanitize=fuzzer',
	)
endif
