# What a release has promised: its ABI, its protocols, and the files that people wrote for it.

test_folders += {'released': {
	'suites': files('config.c', 'interfaces.c', 'stored.c'),
	'dependencies': [
		test_fixture,
		declare_dependency(compile_args: '-DBUILD_ROOT="@0@"'.format(meson.project_build_root())),
	],
	'runs_programs': true,
	'needs': [libfanlight_library, libfanlight_views_library],
}}
