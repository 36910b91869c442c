# fanlight-shell, the system UI.

shell_sources = files(
	'main.c',
)
shell_dependencies = [
	client_protocols,
	libfanlight_views,
	math,
	pangocairo,
]

programs += executable(
	'fanlight-shell',
	shell_sources,
	include_directories: root_inc,
	dependencies: shell_dependencies,
	install: true,
)
