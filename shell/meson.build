# fanlight-shell, the system UI.

# How a package and an activity get their names, which the tests call too.
naming_sources = files(
	'parts/apps.c',
	'parts/badge.c',
	'parts/command.c',
	'parts/entries.c',
	'parts/label.c',
	'parts/title.c',
)
icon_theme_sources = files('parts/icon_theme.c')
# The wording of the keys' actions, which the tests hold to the compositor's list.
action_sources = files('help/actions.c')
shell_sources = naming_sources + action_sources + icon_theme_sources + files(
	'accessibility/reading.c',
	'bar/bar.c',
	'bar/drawer.c',
	'bar/recording.c',
	'bar/tabs.c',
	'decoder/scaling.c',
	'bar/workspaces.c',
	'desktop/calm.c',
	'desktop/desktop.c',
	'desktop/wallpaper.c',
	'help/help.c',
	'help/keycaps.c',
	'help/lines.c',
	'help/sheet.c',
	'keyguard/curtain.c',
	'launcher/app_grid.c',
	'launcher/installs.c',
	'launcher/launcher.c',
	'launcher/menu.c',
	'launcher/starting.c',
	'main.c',
	'navigation/back_arrow.c',
	'navigation/navigation_bar.c',
	'notifications/bell.c',
	'notifications/cards.c',
	'notifications/inbox.c',
	'notifications/item.c',
	'notifications/notifications.c',
	'notifications/rotation_lock.c',
	'notifications/shade.c',
	'parts/activity.c',
	'parts/card.c',
	'parts/clock.c',
	'parts/glyph.c',
	'parts/home.c',
	'parts/icon.c',
	'parts/linear.c',
	'parts/marks.c',
	'parts/narrow.c',
	'parts/panel.c',
	'parts/picture.c',
	'parts/progress.c',
	'parts/rendition.c',
	'parts/scroller.c',
	'parts/toggle.c',
	'parts/window.c',
	'parts/wording.c',
	'permissions/prompt.c',
	'permissions/settings.c',
	'permissions/switches.c',
	'status/battery.c',
	'status/battery_warning.c',
	'status/power_card.c',
	'status/power_menu.c',
	'status/power_symbols.c',
	'status/system_bus_absent.c',
	'switcher/board.c',
	'switcher/grid.c',
	'switcher/switcher.c',
	'switcher/tile.c',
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
	picture_kinds,
	util,
	xkbcommon,
]

if have_notifications
	shell_sources += files('notifications/service.c', 'notifications/thumbnail.c')
	# A library of its own, so that its branches guide the fuzzer.
	notify_arguments = declare_dependency(
		link_with: static_library(
			'notify-arguments',
			'notifications/arguments.c',
			include_directories: root_inc,
			dependencies: [client_protocols, pangocairo, sd_bus],
		),
		dependencies: [pangocairo, sd_bus],
	)
	shell_dependencies += notify_arguments
endif

if sd_bus.found()
	shell_sources += files('accessibility/a11y_status.c', 'parts/bus.c')
	shell_dependencies += sd_bus
endif

# What reads the system bus, which the fuzzer links too.
system_bus_readers = files('status/machine.c', 'status/upower.c')
if have_logind
	shell_sources += system_bus_readers + files('status/system_bus.c')
	shell_dependencies += declare_dependency(compile_args: '-DHAVE_SYSTEM_BUS')
endif

programs += executable(
	'fanlight-picture',
	files('decoder/decode.c', 'decoder/main.c', 'decoder/scaling.c'),
	include_directories: root_inc,
	dependencies: [cairo, gdk_pixbuf, glib, math, picture_kinds],
	install: true,
)

# Where the installed shell finds its files, from its own folder. A folder may be absolute.
shell_arguments = ['-DHAVE_A11Y_STATUS=@0@'.format(sd_bus.found().to_int())]
foreach name, folder : {'LIBDIR': get_option('libdir'), 'LOCALEDIR': get_option('localedir')}
	foreach step : get_option('bindir').split('/')
		folder = '..' / folder
	endforeach
	shell_arguments += '-D@0@_FROM_BINDIR="@1@"'.format(name, folder)
endforeach

programs += executable(
	'fanlight-shell',
	shell_sources,
	c_args: shell_arguments,
	include_directories: root_inc,
	dependencies: shell_dependencies,
	install: true,
	install_rpath: client_rpath,
)
