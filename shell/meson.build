# fanlight-shell, the system UI.

shell_sources = files(
	'bar/bar.c',
	'bar/tabs.c',
	'desktop/desktop.c',
	'desktop/wallpaper.c',
	'keyguard/curtain.c',
	'launcher/launcher.c',
	'launcher/menu.c',
	'launcher/starting.c',
	'main.c',
	'parts/card.c',
	'parts/clock.c',
	'parts/command.c',
	'parts/entries.c',
	'parts/glyph.c',
	'parts/icon.c',
	'parts/label.c',
	'parts/picture.c',
	'parts/scroller.c',
	'parts/window.c',
	'parts/wording.c',
	'permissions/prompt.c',
	'permissions/settings.c',
	'permissions/switches.c',
	'toasts/toast.c',
	'windows/captions.c',
	'windows/report.c',
)
shell_dependencies = [
	client_protocols,
	libfanlight_views,
	math,
	pangocairo,
]

if sd_bus.found()
	shell_sources += files('toasts/bus.c', 'toasts/notifications.c')
	shell_dependencies += sd_bus
endif

programs += executable(
	'fanlight-shell',
	shell_sources,
	include_directories: root_inc,
	dependencies: shell_dependencies,
	install: true,
	install_rpath: client_rpath,
)
