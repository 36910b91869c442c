version_script = meson.current_source_dir() / 'libfanlight.map'

# Each library has a private copy of these.
client_common_sources = files('error.c', 'params.c')

libfanlight_library = shared_library(
	'fanlight',
	'connection.c',
	'toast.c',
	'token.c',
	'window.c',
	client_common_sources,
	client_enums,
	include_directories: [root_inc, client_inc],
	dependencies: client_protocols,
	link_args: '-Wl,--version-script=' + version_script,
	link_depends: version_script,
	version: '1.1.0',
	install: true,
)

libfanlight = declare_dependency(
	sources: client_enums[0],
	include_directories: client_inc,
	link_with: libfanlight_library,
	dependencies: wayland_client,
)

import('pkgconfig').generate(
	libfanlight_library,
	name: 'libfanlight',
	filebase: 'fanlight',
	description: 'Window types, tokens, permissions and toasts for any wl_surface',
	requires: 'wayland-client >= 1.21',
	variables: {'pkgdatadir': '${prefix}' / get_option('datadir') / 'fanlight'},
)
