# Finds the libraries. Their headers count as system headers, so our warnings judge only our code.

math = cc.find_library('m')
cairo = dependency('cairo', include_type: 'system')
glib = dependency('glib-2.0', include_type: 'system')
json_c = dependency('json-c', include_type: 'system')
libinput = dependency('libinput', include_type: 'system')
libpng = dependency('libpng', include_type: 'system')
pangocairo = dependency('pangocairo', include_type: 'system')
pixman = dependency('pixman-1', include_type: 'system')
xkbcommon = dependency('xkbcommon', include_type: 'system')
check = dependency('check', version: '>=0.15', include_type: 'system', required: get_option('tests'))

# Three libraries offer sd-bus, each under a folder of its own.
sd_bus = dependency(
	'libsystemd',
	'libelogind',
	'basu',
	include_type: 'system',
	required: get_option('notifications').enabled() or get_option('logind').enabled(),
)
have_notifications = sd_bus.found() and get_option('notifications').allowed()
have_logind = sd_bus.found() and get_option('logind').allowed()
if sd_bus.found()
	sd_bus_folder = {'libsystemd': 'systemd', 'libelogind': 'elogind'}.get(sd_bus.name(), 'basu')
	sd_bus = declare_dependency(
		compile_args: '-DSD_BUS_HEADER="@0@/sd-bus.h"'.format(sd_bus_folder),
		dependencies: sd_bus,
	)
endif

# Only fanlight-picture links it. The shell needs to know whether there is more than PNG.
gdk_pixbuf = dependency('gdk-pixbuf-2.0', include_type: 'system', required: get_option('pictures'))
picture_kinds = declare_dependency(
	compile_args: '-DHAVE_GDK_PIXBUF=@0@'.format(gdk_pixbuf.found().to_int()),
)

# Debian's inih lets a program raise the limit of 200 bytes a line.
inih = dependency('inih', include_type: 'system')
have_ini_max_line = cc.has_header_symbol('ini.h', 'ini_max_line', dependencies: inih)
inih = declare_dependency(
	compile_args: '-DHAVE_INI_MAX_LINE=@0@'.format(have_ini_max_line.to_int()),
	dependencies: inih,
)

# The newest wlroots that the system has. compositor/compat.h evens out their differences.
system_wlroots = dependency(
	'wlroots-0.20',
	'wlroots-0.19',
	'wlroots-0.18',
	required: false,
	allow_fallback: false,
)
if system_wlroots.found()
	wlroots_name = system_wlroots.name()
	wayland_client = dependency('wayland-client', include_type: 'system')
	bundled_headers = []
	compositor_rpath = ''
else
	wlroots_name = 'wlroots-0.18'
	if get_option('b_sanitize').contains('address')
		# libwayland-server and -client both define the core interfaces. Unless each binds to its
		# own, AddressSanitizer aborts on the double definition.
		add_global_link_arguments('-Wl,-Bsymbolic', language: 'c')
	endif

	# Each subproject stands in for the system's library in the dependency() calls after it.
	relaxed = ['werror=false', 'warning_level=0']
	static = relaxed + ['default_library=static']
	subproject(
		'wayland',
		default_options: relaxed + ['tests=false', 'documentation=false', 'dtd_validation=false'],
	)
	subproject('wayland-protocols', default_options: ['tests=false'])
	libdrm_options = static + ['tests=false']
	foreach part : [
		'amdgpu', 'cairo-tests', 'etnaviv', 'exynos', 'freedreno', 'intel', 'man-pages', 'nouveau',
		'omap', 'radeon', 'tegra', 'valgrind', 'vc4', 'vmwgfx',
	]
		libdrm_options += part + '=disabled'
	endforeach
	subproject('libdrm', default_options: libdrm_options)
	subproject('libdisplay-info', default_options: static)
	subproject(
		'wlroots',
		default_options: static + [
			'examples=false',
			'renderers=gles2',
			'color-management=disabled',
			'libliftoff=disabled',
		],
	)

	# Clients share a process with toolkits, so they must use the distribution's libwayland-client,
	# which dependency() no longer finds.
	wayland_client = cc.find_library('wayland-client', has_headers: 'wayland-client.h')

	# Code that is both server and client sees the bundled client headers first: have them ready.
	bundled_headers = dependency('wayland-client').partial_dependency(sources: true)

	# The wraps' diffs install libwayland there, and nothing else at all.
	compositor_rpath = libdir_from_bindir / 'fanlight'
endif

wayland_server = declare_dependency(
	dependencies: [dependency('wayland-server', include_type: 'system'), bundled_headers],
)
libdrm = dependency('libdrm').partial_dependency(compile_args: true, includes: true).as_system()
wlroots = declare_dependency(
	compile_args: '-DWLR_USE_UNSTABLE',
	dependencies: [
		wayland_server,
		libdrm,
		pixman,
		xkbcommon,
		dependency(wlroots_name, include_type: 'system'),
	],
)

# X11 programs need a wlroots that was built for Xwayland.
xcb = dependency('', required: false)
if dependency(wlroots_name).get_variable('have_xwayland') == 'true'
	xcb = dependency('xcb', include_type: 'system')
endif

wayland_scanner = find_program(
	dependency('wayland-scanner', native: true).get_variable('wayland_scanner'),
	native: true,
)
wl_protocols_dir = dependency('wayland-protocols', version: '>=1.44').get_variable('pkgdatadir')
wlr_protocols = subproject('wlr-protocols').get_variable('protocols')
