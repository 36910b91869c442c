# The client of scripts/bench, which builds it without the tests.

executable(
	'bench',
	'main.c',
	'own.c',
	'pane.c',
	'plain.c',
	'subject.c',
	dependencies: plain_client,
	build_by_default: check.found(),
)
