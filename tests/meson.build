# Each folder becomes one executable, and each of its `suites` one meson test. A folder adds itself:
#
#   test_folders += {'NAME': {
#   	'suites': files(...),        # files of TEST()s
#   	'sources': files(...),       # optional: what the suites share
#   	'dependencies': [...],
#   	'runs_programs': true,       # optional: build fanlight and the tools first
#   	'needs': [...],              # optional: other targets to build first
#   }}

if not check.found()
	subdir_done()
endif

test_folders = {}

subdir('support')
subdir('policy')
subdir('fixture')
subdir('integration')
subdir('appearance')
subdir('apps')
subdir('privileged')
subdir('input_method')
subdir('install')
subdir('keyguard')
subdir('client')
subdir('demos')
subdir('desktop')
subdir('devices')
subdir('displays')
subdir('shell')
subdir('packages')
subdir('processes')
subdir('unit')
subdir('users')
subdir('views')
subdir('x11')
subdir('fuzz')
subdir('conformance')

foreach folder, parts : test_folders
	runner = executable(
		folder + '-tests',
		parts['suites'],
		parts.get('sources', []),
		dependencies: [test_support, parts['dependencies']],
	)
	foreach file : parts['suites']
		test(
			folder / fs.stem(file),
			runner,
			args: fs.stem(file),
			depends: [parts.get('runs_programs', false) ? program_links : [], parts.get('needs', [])],
			timeout: 300,
		)
	endforeach
endforeach
