project('wlr-protocols')

# Meson lets a project use a subproject's files only if that one hands them out.
protocols = {}
foreach name : [
	'input-method-unstable-v2',
	'virtual-keyboard-unstable-v1',
	'wlr-data-control-unstable-v1',
	'wlr-foreign-toplevel-management-unstable-v1',
	'wlr-gamma-control-unstable-v1',
	'wlr-layer-shell-unstable-v1',
	'wlr-output-management-unstable-v1',
	'wlr-output-power-management-unstable-v1',
	'wlr-screencopy-unstable-v1',
	'wlr-virtual-pointer-unstable-v1',
]
	protocols += {name: files('wlroots-0.18.2/protocol' / name + '.xml')}
endforeach
