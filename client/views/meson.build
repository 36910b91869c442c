views_version_script = meson.current_source_dir() / 'libfanlight-views.map'

libfanlight_views_library = shared_library(
	'fanlight-views',
	'activity.c',
	'app.c',
	'canvas.c',
	'card.c',
	'caret.c',
	'decor.c',
	'dialog.c',
	'input.c',
	'keys.c',
	'layout.c',
	'locale.c',
	'loop.c',
	'metrics.c',
	'object.c',
	'paint.c',
	'popup.c',
	'preedit.c',
	'properties.c',
	'root.c',
	'scroll.c',
	'swapchain.c',
	'text.c',
	'toast.c',
	'touch.c',
	'view.c',
	'wm.c',
	client_common_sources,
	include_directories: root_inc,
	dependencies: [libfanlight, math, pangocairo, plain_client, dependency('threads')],
	link_args: '-Wl,--version-script=' + views_version_script,
	link_depends: views_version_script,
	version: '1.1.0',
	install: true,
	install_rpath: client_rpath == '' ? '' : '$ORIGIN',
)

libfanlight_views = declare_dependency(
	link_with: libfanlight_views_library,
	dependencies: [libfanlight, cairo],
)

import('pkgconfig').generate(
	libfanlight_views_library,
	name: 'libfanlight-views',
	filebase: 'fanlight-views',
	description: 'Activities, dialogs, popups, toasts and floating views',
	requires: ['fanlight', 'cairo'],
)
