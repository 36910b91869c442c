# Example clients, each with its dependencies.

demos = {'bare': [client_protocols, math], 'gallery': [libfanlight_views, math, util]}

gtk4 = dependency('gtk4-wayland', version: '>=4.8', include_type: 'system', required: false)

foreach name : ['activity', 'bad-token', 'bubble', 'call', 'toasts', 'video']
	demos += {name: [libfanlight_views, math]}
endforeach

foreach name, dependencies : demos
	programs += executable(
		'fanlight-demo-' + name,
		name + '.c',
		dependencies: dependencies,
		install: true,
		install_rpath: client_rpath,
	)
endforeach

if '4' in fanlight_gtk
	programs += executable(
		'fanlight-demo-pip',
		'pip.c',
		include_directories: client_inc,
		dependencies: [fanlight_gtk['4'], libfanlight.partial_dependency(sources: true)],
		install: true,
		install_rpath: client_rpath,
		install_tag: 'gtk4',
	)
	subdir('python')
endif

if gtk4.found()
	programs += executable(
		'fanlight-demo-reminders',
		'testing/reminders.c',
		dependencies: [libfanlight, gtk4],
	)
endif

if qt6_targets.length() > 0
	qt6_demo = executable(
		'fanlight-demo-qt',
		'qt/bubble.cpp',
		dependencies: [libfanlight_qt6, qt6['Widgets']],
		install: true,
		install_rpath: client_rpath,
		install_tag: 'qt6',
	)
	qt6_targets += qt6_demo
endif

# Not installed, so that Fanlight itself never depends on SDL.
sdl2 = dependency('sdl2', version: '>=2.0.22', method: 'pkg-config', include_type: 'system', required: false)
if sdl2.found()
	programs += executable('fanlight-demo-sdl', 'sdl/bubble.c', dependencies: [libfanlight, sdl2])
endif
