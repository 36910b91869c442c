# The module through which screen readers see libfanlight-views' windows.

atk_bridge = dependency('atk-bridge-2.0', required: get_option('atspi'), include_type: 'system')
atspi_module = []
if atk_bridge.found()
	atspi_module += shared_module(
		'atspi',
		'atspi.c',
		'field.c',
		'meaning.c',
		'mirror.c',
		'node.c',
		'pump.c',
		name_prefix: '',
		include_directories: root_inc,
		dependencies: [
			atk_bridge,
			client_protocols.partial_dependency(includes: true),
			dependency('atk', include_type: 'system'),
			libfanlight_views,
			pangocairo,
		],
		gnu_symbol_visibility: 'hidden',
		install: true,
		install_dir: get_option('libdir') / 'fanlight',
		install_rpath: '$ORIGIN/..',
	)
endif
