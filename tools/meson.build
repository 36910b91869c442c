# The command-line tools.

tools_common = declare_dependency(
	link_with: static_library(
		'tools-common',
		'common/parse.c',
		'common/text.c',
		include_directories: root_inc,
		dependencies: [json_c, libfanlight, util],
	),
	dependencies: [json_c, libfanlight, math, plain_client, util],
)

programs += executable(
	'fanlight-window',
	'window/drag.c',
	'window/main.c',
	'window/options.c',
	'window/paint.c',
	'window/report.c',
	'window/window.c',
	dependencies: tools_common,
	install: true,
	install_rpath: client_rpath,
)

programs += executable(
	'fanlightctl',
	'ctl/arguments.c',
	'ctl/commands.c',
	'ctl/control.c',
	'ctl/field.c',
	'ctl/launch.c',
	'ctl/main.c',
	'ctl/print.c',
	'ctl/screenshot.c',
	'ctl/table.c',
	'ctl/wait.c',
	'ctl/window.c',
	dependencies: [tools_common, libpng],
	install: true,
	install_rpath: client_rpath,
)
