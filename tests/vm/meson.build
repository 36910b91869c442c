# The guest's helpers; make-disks builds them.

drivers = {}
foreach name : ['egl', 'gbm', 'glesv2']
	drivers += {name: dependency(name, include_type: 'system', required: false, disabler: true)}
endforeach

executable(
	'capture-dmabuf',
	'capture_dmabuf.c',
	dependencies: [client_protocols, drivers['gbm']],
	build_by_default: false,
)
shared_module(
	'laptop',
	'laptop.c',
	name_prefix: '',
	dependencies: [drivers['egl'], drivers['glesv2'], libdrm],
	build_by_default: false,
)
