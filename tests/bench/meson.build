# The programs of scripts/bench, which builds them without the tests.

executable(
	'bench',
	'frames.c',
	'main.c',
	'own.c',
	'pane.c',
	'plain.c',
	'subject.c',
	dependencies: [client_protocols, plain_client],
	build_by_default: check.found(),
)

executable(
	'bench-renderer',
	'renderer.c',
	canvas_source,
	dependencies: compositor,
	build_by_default: check.found(),
)
