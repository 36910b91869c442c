# Inputs that nobody chose. scripts/fuzz runs them under libFuzzer; here is a short, seeded run.
# The other suites are ordinary tests on the same rig: a compositor in the test's process.

fuzz_sources = files('actor.c', 'rig.c', 'targets.c', 'vocabulary.c') + invariant_sources
fuzz_dependencies = [
	compositor,
	client_protocols,
	declare_dependency(link_args: '-Wl,--wrap=keymap_compile'),
]
fuzz_sources += files('icons.c') + icon_theme_sources
fuzz_dependencies += [glib, picture_kinds]
if xcb.found()
	fuzz_sources += files('x11_client.c')
	fuzz_dependencies += [
		dependency('threads'),
		declare_dependency(compile_args: '-DFUZZ_X11'),
	]
endif

if have_logind
	fuzz_sources += files('login.c', 'system_bus.c') + system_bus_readers
	fuzz_dependencies += declare_dependency(
		compile_args: '-DFUZZ_LOGIN',
		link_args: '-Wl,--wrap=sd_bus_open_system,--wrap=sd_bus_open_user',
		dependencies: sd_bus,
	)
endif

if have_notifications
	fuzz_sources += files('notify.c')
	fuzz_dependencies += declare_dependency(
		compile_args: '-DFUZZ_NOTIFY',
		dependencies: notify_arguments,
	)
endif

test_folders += {'fuzz': {
	'suites': files('crash_list.c', 'scene.c', 'seeded.c', 'shell_names.c'),
	'sources': fuzz_sources + files('libfuzzer.c'),
	'dependencies': [test_fixture, fuzz_dependencies],
}}

if get_option('fuzz')
	executable(
		'fuzzer',
		'libfuzzer.c',
		fuzz_sources,
		dependencies: fuzz_dependencies,
		# Only the compositor's branches are to guide it, not those of the actors and the checks.
		c_args: '-fno-sanitize=fuzzer-no-link',
		link_args: '-fsanitize=fuzzer',
	)
endif
