# Generates NAME-protocol.h for `server_protocols` and NAME-client-protocol.h for
# `client_protocols` from each NAME.xml.

fanlight_protocol_files = files('fanlight-window-v1.xml', 'fanlight-toast-v1.xml')
generate_enums = find_program('generate_enums.py')
generate_gobject_enums = find_program('generate_gobject_enums.py')
enum_generators = files('generate_enums.py', 'generate_gobject_enums.py')

protocol_files = fanlight_protocol_files + files(
	'fanlight-shell-notifications-v1.xml',
	'fanlight-shell-switcher-v1.xml',
	'fanlight-shell-v1.xml',
) + [
	wl_protocols_dir / 'stable/linux-dmabuf/linux-dmabuf-v1.xml',
	wl_protocols_dir / 'stable/presentation-time/presentation-time.xml',
	wl_protocols_dir / 'stable/tablet/tablet-v2.xml',
	wl_protocols_dir / 'stable/viewporter/viewporter.xml',
	wl_protocols_dir / 'stable/xdg-shell/xdg-shell.xml',
	wl_protocols_dir / 'staging/alpha-modifier/alpha-modifier-v1.xml',
	wl_protocols_dir / 'staging/content-type/content-type-v1.xml',
	wl_protocols_dir / 'staging/cursor-shape/cursor-shape-v1.xml',
	wl_protocols_dir / 'staging/ext-foreign-toplevel-list/ext-foreign-toplevel-list-v1.xml',
	wl_protocols_dir / 'staging/ext-idle-notify/ext-idle-notify-v1.xml',
	wl_protocols_dir / 'staging/ext-image-capture-source/ext-image-capture-source-v1.xml',
	wl_protocols_dir / 'staging/ext-image-copy-capture/ext-image-copy-capture-v1.xml',
	wl_protocols_dir / 'staging/ext-session-lock/ext-session-lock-v1.xml',
	wl_protocols_dir / 'staging/ext-workspace/ext-workspace-v1.xml',
	wl_protocols_dir / 'staging/fractional-scale/fractional-scale-v1.xml',
	wl_protocols_dir / 'staging/security-context/security-context-v1.xml',
	wl_protocols_dir / 'staging/single-pixel-buffer/single-pixel-buffer-v1.xml',
	wl_protocols_dir / 'staging/tearing-control/tearing-control-v1.xml',
	wl_protocols_dir / 'staging/xdg-activation/xdg-activation-v1.xml',
	wl_protocols_dir / 'staging/xdg-dialog/xdg-dialog-v1.xml',
	wl_protocols_dir / 'staging/xdg-toplevel-drag/xdg-toplevel-drag-v1.xml',
	wl_protocols_dir / 'staging/xdg-toplevel-icon/xdg-toplevel-icon-v1.xml',
	wl_protocols_dir / 'staging/xdg-toplevel-tag/xdg-toplevel-tag-v1.xml',
	wl_protocols_dir / 'unstable/idle-inhibit/idle-inhibit-unstable-v1.xml',
	wl_protocols_dir / 'unstable/keyboard-shortcuts-inhibit/keyboard-shortcuts-inhibit-unstable-v1.xml',
	wl_protocols_dir / 'unstable/pointer-constraints/pointer-constraints-unstable-v1.xml',
	wl_protocols_dir / 'unstable/pointer-gestures/pointer-gestures-unstable-v1.xml',
	wl_protocols_dir / 'unstable/primary-selection/primary-selection-unstable-v1.xml',
	wl_protocols_dir / 'unstable/relative-pointer/relative-pointer-unstable-v1.xml',
	wl_protocols_dir / 'unstable/text-input/text-input-unstable-v3.xml',
	wl_protocols_dir / 'unstable/xdg-decoration/xdg-decoration-unstable-v1.xml',
	wl_protocols_dir / 'unstable/xdg-foreign/xdg-foreign-unstable-v1.xml',
	wl_protocols_dir / 'unstable/xdg-foreign/xdg-foreign-unstable-v2.xml',
	wl_protocols_dir / 'unstable/xdg-output/xdg-output-unstable-v1.xml',
	wlr_protocols['input-method-unstable-v2'],
	wlr_protocols['virtual-keyboard-unstable-v1'],
	wlr_protocols['wlr-data-control-unstable-v1'],
	wlr_protocols['wlr-foreign-toplevel-management-unstable-v1'],
	wlr_protocols['wlr-gamma-control-unstable-v1'],
	wlr_protocols['wlr-layer-shell-unstable-v1'],
	wlr_protocols['wlr-output-management-unstable-v1'],
	wlr_protocols['wlr-output-power-management-unstable-v1'],
	wlr_protocols['wlr-screencopy-unstable-v1'],
	wlr_protocols['wlr-virtual-pointer-unstable-v1'],
]

protocol_files += files('fanlight-shell-keys-v1.xml')

protocol_outputs = {
	'private-code': '@BASENAME@-protocol.c',
	'server-header': '@BASENAME@-protocol.h',
	'client-header': '@BASENAME@-client-protocol.h',
}
generated = {}
foreach kind, output : protocol_outputs
	targets = []
	foreach xml : protocol_files
		targets += custom_target(
			input: xml,
			output: output,
			command: [wayland_scanner, kind, '@INPUT@', '@OUTPUT@'],
		)
	endforeach
	generated += {kind: targets}
endforeach

# The interface tables are the same on both sides.
protocols_lib = static_library(
	'protocols',
	generated['private-code'],
	dependencies: wayland_client.partial_dependency(compile_args: true),
	pic: true,
)

server_protocols = declare_dependency(
	sources: generated['server-header'],
	link_with: protocols_lib,
	dependencies: wayland_server,
)
client_protocols = declare_dependency(
	sources: generated['client-header'],
	link_with: protocols_lib,
	dependencies: wayland_client,
)
