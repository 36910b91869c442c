# fanlight-shell, the system UI.

shell_sources = files(
	'bar.c',
	'captions.c',
	'card.c',
	'clock.c',
	'command.c',
	'curtain.c',
	'desktop.c',
	'entries.c',
	'glyph.c',
	'icon.c',
	'label.c',
	'launcher.c',
	'main.c',
	'menu.c',
	'picture.c',
	'prompt.c',
	'report.c',
	'scroller.c',
	'settings.c',
	'starting.c',
	'switches.c',
	'tabs.c',
	'toast.c',
	'wallpaper.c',
	'window.c',
	'wording.c',
)
shell_dependencies = [
	client_protocols,
	libfanlight_views,
	math,
	pangocairo,
]

if sd_bus.found()
	shell_sources += files('bus.c', 'notifications.c')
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
