# The folder is named as the module, so that QML finds it in the build tree too.
qml_dir = get_option('libdir') / 'qt6/qml/Fanlight'

qt6_targets += shared_module(
	'fanlightplugin',
	'plugin.cpp',
	custom_target(
		input: 'plugin.cpp',
		output: 'plugin.moc',
		depends: qt6_enums,
		command: moc_command,
	),
	dependencies: [libfanlight_qt6, qt6['Qml']],
	gnu_symbol_visibility: 'inlineshidden',
	install: true,
	install_dir: qml_dir,
	install_rpath: client_rpath == '' ? '' : '$ORIGIN/../../..',
	install_tag: 'qt6',
)

configure_file(input: 'qmldir', output: 'qmldir', copy: true, install_dir: qml_dir, install_tag: 'qt6')
