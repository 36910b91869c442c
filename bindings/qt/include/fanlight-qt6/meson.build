# Generated here, so that the header is <fanlight-qt6/enums.h> in the build tree too.
qt6_enums = custom_target(
	input: [generate_enums.full_path(), fanlight_protocol_files],
	output: 'enums.h',
	command: [find_program('../../generate_enums.py'), '@OUTPUT@', '@INPUT@'],
	install: true,
	install_dir: get_option('includedir') / 'fanlight-qt6',
	install_tag: 'qt6',
)

qt6_headers = files('window.h', 'session.h', 'toast.h')
install_data(
	'fanlight.h',
	qt6_headers,
	install_dir: get_option('includedir') / 'fanlight-qt6',
	install_tag: 'qt6',
)
