# What is installed beside the programs. scripts/install-test tries a whole installation.

test_folders += {'install': {
	'suites': files('completion.c', 'languages.c', 'login.c', 'manual.c') + (scdoc.found() ? files('man_pages.c') : []),
	'dependencies': [
		test_fixture,
		declare_dependency(compile_args: [
			'-DBUILD_ROOT="@0@"'.format(meson.project_build_root()),
			'-DDOC_DIR="@0@"'.format(doc_dir),
		]),
	],
	'runs_programs': true,
	'needs': man_pages,
	'installing': ['languages', 'manual'],
}}
