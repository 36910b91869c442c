run_command(files('make-machine'), meson.current_build_dir() / 'machine', check: true)

test_support = declare_dependency(
	link_whole: static_library(
		'test-support',
		'environment.c',
		'scratch.c',
		'test.c',
		c_args: [
			'-DSOURCE_ROOT="@0@"'.format(meson.project_source_root()),
			'-DBUILD_ROOT="@0@"'.format(meson.project_build_root()),
		],
		include_directories: root_inc,
		dependencies: check,
	),
	include_directories: root_inc,
	dependencies: check,
)
