# A login session, against mocks of logind and systemd on buses of the test's own.

if not have_logind
	subdir_done()
endif

console_fanlight = executable(
	'console-fanlight',
	'console.c',
	'../../compositor/program/main.c',
	dependencies: compositor,
	link_args: '-Wl,--wrap=login_start,--wrap=wlr_backend_is_drm,--wrap=clock_read',
)

# Given the program itself, meson would put our libwayland on every other program's library path.
console_link = custom_target(
	input: console_fanlight,
	output: 'fanlight',
	command: ['ln', '-sf', console_fanlight.name(), '@OUTPUT@'],
)

test_folders += {'login': {
	'suites': files('logind.c', 'sensor.c', 'services.c', 'status.c'),
	'sources': files('mock.c'),
	'dependencies': [
		test_fixture,
		sd_bus,
		declare_dependency(compile_args: '-DCONSOLE_FOLDER="@0@"'.format(meson.current_build_dir())),
	],
	'runs_programs': true,
	'needs': [console_link],
}}
