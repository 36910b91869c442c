# The compositor: a library, and the `fanlight` program around it.

compositor_sources = files(
	'capture.c',
	'child.c',
	'compositor.c',
	'config/config.c',
	'config/ini_file.c',
	'config/text_file.c',
	'connection.c',
	'control/commands.c',
	'control/control.c',
	'control/describe.c',
	'control/events.c',
	'control/line_stream.c',
	'control/request.c',
	'gate.c',
	'globals.c',
	'harness/harness.c',
	'harness/injector.c',
	'harness/puppet.c',
	'harness/receipt.c',
	'harness/typist.c',
	'hook.c',
	'identity.c',
	'input/clipboard.c',
	'input/gesture.c',
	'input/keyboard.c',
	'input/pointer.c',
	'input/seat.c',
	'input/touchscreen.c',
	'launcher.c',
	'output.c',
	'program/backend_choice.c',
	'program/options.c',
	'program/runtime_dir.c',
	'resource.c',
	'roles/extension.c',
	'roles/popup.c',
	'roles/toplevel.c',
	'server.c',
	'shell/channel.c',
	'shell/supervisor.c',
	'tasks.c',
	'toast_manager.c',
	'view.c',
	'window_manager.c',
)

compositor_dependencies = [inih, json_c, math, policy, server_protocols, util, wlroots]

compositor = declare_dependency(
	link_with: static_library(
		'compositor',
		compositor_sources,
		include_directories: root_inc,
		dependencies: compositor_dependencies,
	),
	include_directories: root_inc,
	dependencies: compositor_dependencies,
)

programs += executable('fanlight', 'program/main.c', dependencies: compositor, install: true)
