# What an app author gets: libfanlight, the installed files, the manual, and the two demos that do
# without libfanlight-views.

example_sources = custom_target(
	input: files('../../docs/views.md', '../../docs/writing-apps.md'),
	output: ['functions.c', 'floating.c', 'hello.c', 'worker.c'],
	command: [find_program('extract_examples.py'), '@INPUT@', '@OUTPUT@'],
)
examples = [
	static_library(
		'example-functions',
		example_sources[0],
		c_args: '-Wno-unused-function',
		dependencies: libfanlight_views,
	),
]
foreach name, index : {'floating': 1, 'hello': 2, 'worker': 3}
	examples += executable(
		'example-' + name,
		example_sources[index],
		dependencies: [libfanlight_views, dependency('threads')],
	)
endforeach

client_suites = files('bare.c', 'core.c', 'installed.c', 'lasting.c', 'manual.c')
if '4' in fanlight_gtk
	client_suites += files('pip.c')
endif
if sdl2.found()
	client_suites += files('sdl.c')
	examples += executable('sdl-puppet', 'sdl_puppet.c', dependencies: [libfanlight, sdl2])
endif

# A program can load a sanitized library only if it is sanitized itself.
app_compiler = cc.cmd_array()
if get_option('b_sanitize') != 'none'
	app_compiler += '-fsanitize=' + get_option('b_sanitize')
endif

test_folders += {'client': {
	'suites': client_suites,
	'sources': files('look.c'),
	'dependencies': [
		test_fixture,
		cairo.partial_dependency(compile_args: true),
		declare_dependency(compile_args: [
			'-DBUILD_ROOT="@0@"'.format(meson.project_build_root()),
			'-DCOMPILER="@0@"'.format(' '.join(app_compiler)),
		]),
	],
	'runs_programs': true,
	'needs': examples,
	'installing': ['installed'],
}}
