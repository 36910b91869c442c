# fanlight-shell, the system UI.

# How a package gets its name, which the tests call too.
naming_sources = files(
	'parts/apps.c',
	'parts/badge.c',
	'parts/command.c',
	'parts/entries.c',
	'parts/label.c',
)
shell_sources = naming_sources + files(
	'bar/bar.c',
	'bar/recording.c',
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
	'parts/glyph.c',
	'parts/icon.c',
	'parts/marks.c',
	'parts/panel.c',
	'parts/picture.c',
	'parts/scroller.c',
	'parts/toggle.c',
	'parts/window.c',
	'parts/wording.c',
	'permissions/prompt.c',
	'permissions/settings.c',
	'permissions/switches.c',
	'toasts/toast.c',
	'windows/captions.c',
	'windows/report.c',
	'windows/window_menu.c',
)
shell_dependencies = [
	client_protocols,
	libfanlight_views,
	math,
	pangocairo,
	util,
]

if have_notifications
	shell_sources += files('parts/bus.c', 'toasts/notifications.c')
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
