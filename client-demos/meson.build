# Example clients. Add each with `programs += executable(...)`.

programs += executable('fanlight-demo-bare', 'bare.c', dependencies: [client_protocols, math])

gtk4 = dependency('gtk4-wayland', version: '>=4.8', include_type: 'system', required: false)
if gtk4.found()
	programs += executable('fanlight-demo-pip', 'pip.c', dependencies: [libfanlight, gtk4])
endif

foreach name : ['activity', 'bad-token', 'bubble', 'call', 'gallery', 'toasts', 'video']
	programs += executable(
		'fanlight-demo-' + name,
		name + '.c',
		dependencies: [libfanlight_views, math],
	)
endforeach
