# What WLCS loads; scripts/conformance builds it. WLCS's headers are GPL-3, so it is never installed.

shared_module(
	'wlcs',
	'advertised.c',
	'devices.c',
	'module.c',
	'waiver.c',
	name_prefix: 'fanlight-',
	dependencies: [compositor, wayland_client],
	build_by_default: false,
)
