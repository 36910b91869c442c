# The GTK binding, from C and from Python. See actor.h.

if gtk_introspected != ['3', '4']
	subdir_done()
endif

gtk_needs = [python_bubble, gtk_targets]
foreach major, binding : fanlight_gtk
	gtk_needs += executable('actor-gtk' + major, 'actors/actor.c', dependencies: binding)
endforeach

# Python can load a sanitized library only after the sanitizer's own.
sanitizer_library = ''
if get_option('b_sanitize').contains('address')
	sanitizer_library = run_command(cc.cmd_array(), '-print-file-name=libasan.so', check: true).stdout().strip()
endif

test_folders += {'gtk': {
	'suites': files('session.c', 'shipped.c', 'windows.c'),
	'sources': files('actor.c'),
	'dependencies': [
		test_fixture,
		declare_dependency(compile_args: [
			'-DACTOR_DIR="@0@"'.format(meson.current_build_dir()),
			'-DBINDING_DIR="@0@"'.format(fanlight_gtk_dir),
			'-DBUILD_ROOT="@0@"'.format(meson.project_build_root()),
			'-DCOMPILER="@0@"'.format(' '.join(app_compiler)),
			'-DSANITIZER_LIBRARY="@0@"'.format(sanitizer_library),
		]),
	],
	'runs_programs': true,
	'needs': gtk_needs,
	'patience': 2,
}}
