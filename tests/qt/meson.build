# The Qt binding and its demos, from C++ and from QML. See puppet.h.

if qt6_targets.length() == 0
	subdir_done()
endif

qt_puppet = executable(
	'qt-puppet',
	'puppet.cpp',
	custom_target(input: 'puppet.cpp', output: 'puppet.moc', depends: qt6_enums, command: moc_command),
	cpp_args: '-isystem' + qt6_platform_include,
	dependencies: [libfanlight_qt6, libfanlight, qt6['Qml'], qt6['Widgets']],
)

# A program can load a sanitized library only if it is sanitized itself.
app_sanitizer = get_option('b_sanitize') == 'none' ? [] : ['-fsanitize=' + get_option('b_sanitize')]

test_folders += {'qt': {
	'suites': files('demos.c', 'installed.c', 'session.c', 'windows.c'),
	'sources': files('puppet.c'),
	'dependencies': [
		test_fixture,
		declare_dependency(compile_args: [
			'-DBUILD_ROOT="@0@"'.format(meson.project_build_root()),
			'-DSANITIZE="@0@"'.format(' '.join(app_sanitizer)),
		]),
	],
	'runs_programs': true,
	# At its end, Qt 6.4 locks a display that it has freed.
	'env': {'MALLOC_PERTURB_': '0'},
	'needs': [qt_puppet, qt6_targets],
	'installing': ['installed'],
	'patience': 2,
}}
