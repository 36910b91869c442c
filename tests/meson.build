# Each folder becomes one executable, and each of its `suites` one meson test. A folder adds itself:
#
#   test_folders += {'NAME': {
#   	'suites': files(...),        # files of TEST()s
#   	'pytest': files(...),        # optional: suites in Python, on the pytest plugin
#   	'sources': files(...),       # optional: what the suites share
#   	'dependencies': [...],
#   	'runs_programs': true,       # optional: build fanlight and the tools first
#   	'needs': [...],              # optional: other targets to build first
#   	'installing': ['NAME'],      # optional: suites that install the whole build
#   	'patience': 20,              # optional: how many times longer its tests may take
#   	'env': {...},                # optional: variables for its tests
#   }}

canvas_source = files('renderer/canvas.c')

subdir('bench')
subdir('vm')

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
subdir('kiosk')
subdir('limits')
subdir('login')
subdir('client')
subdir('demos')
subdir('desktop')
subdir('devices')
subdir('displays')
subdir('everyday')
subdir('gtk')
subdir('shell')
subdir('packages')
subdir('plugin')
subdir('processes')
subdir('qt')
subdir('released')
subdir('renderer')
subdir('unit')
subdir('users')
subdir('views')
subdir('x11')
subdir('fuzz')
subdir('outputs')
subdir('conformance')
subdir('soak')

installed_targets = [program_links, man_pages, gtk_targets, qt6_targets]

foreach folder, parts : test_folders
	foreach file : parts.get('pytest', [])
		test(
			folder / fs.stem(file),
			run_pytest,
			args: file,
			depends: program_links,
			timeout: 300 * parts.get('patience', 1),
		)
	endforeach
	if 'suites' not in parts
		continue
	endif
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
			depends: [
				parts.get('runs_programs', false) ? program_links : [],
				fs.stem(file) in parts.get('installing', []) ? installed_targets : [],
				parts.get('needs', []),
			],
			env: parts.get('env', {}) + {'CK_TIMEOUT_MULTIPLIER': parts.get('patience', 1).to_string()},
			timeout: 300 * parts.get('patience', 1),
		)
	endforeach
endforeach
