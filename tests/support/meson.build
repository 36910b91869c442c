run_command(files('make-machine'), meson.current_build_dir() / 'machine', check: true)

test_roots = [
	'-DSOURCE_ROOT="@0@"'.format(meson.project_source_root()),
	'-DBUILD_ROOT="@0@"'.format(meson.project_build_root()),
]

test_support = declare_dependency(
	link_whole: static_library(
		'test-support',
		'environment.c',
		'scratch.c',
		'test.c',
		c_args: test_roots,
		include_directories: root_inc,
		dependencies: check,
	),
	include_directories: root_inc,
	dependencies: check,
)

run_pytest = executable(
	'run-pytest',
	'environment.c',
	'run_pytest.c',
	c_args: test_roots,
	include_directories: root_inc,
)
