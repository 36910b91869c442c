# Generated here, so that the header is <fanlight/enums.h> in the build tree too.
client_enums = custom_target(
	input: fanlight_protocol_files,
	output: ['enums.h', 'enums.c'],
	command: [generate_enums, '@OUTPUT@', '@INPUT@'],
	install: true,
	install_dir: [get_option('includedir') / 'fanlight', false],
)

install_headers(
	'activity.h',
	'app.h',
	'dialog.h',
	'fanlight.h',
	'sdl.h',
	'view.h',
	'views.h',
	subdir: 'fanlight',
)
