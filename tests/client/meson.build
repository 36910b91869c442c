# What an app author gets: libfanlight, the installed files, the manual, and the two demos that do
# without libfanlight-views.

client_suites = files('bare.c', 'core.c')
if gtk4.found()
	client_suites += files('pip.c')
endif

test_folders += {'client': {
	'suites': client_suites,
	'sources': files('look.c'),
	'dependencies': [test_fixture, cairo.partial_dependency(compile_args: true)],
	'runs_programs': true,
}}
