# One source, built as libfanlight-gtk3 and as libfanlight-gtk4. All that each installs has the tag
# gtk3 or gtk4. Meson's gnome and pkgconfig modules choose their own tags, so they are not used.

gtk_toolkits = {
	'3': {'package': 'gtk+-3.0', 'wayland': 'gtk+-wayland-3.0', 'version': '>=3.24'},
	'4': {'package': 'gtk4', 'wayland': 'gtk4-wayland', 'version': '>=4.8'},
}

# By GTK's major version, for those that are built.
fanlight_gtk = {}
gtk_introspected = []

# All that must be built before it can be installed.
gtk_targets = []
fanlight_gtk_dir = meson.current_build_dir()

gtk_sources = files('follow.c', 'session.c', 'toast.c', 'toolkit.c', 'window.c')
gtk_header = files('fanlight-gtk.h')
gtk_version_script = meson.current_source_dir() / 'libfanlight-gtk.map'
gtk_sanitizers = get_option('b_sanitize') == 'none' ? '' : '-fsanitize=' + get_option('b_sanitize')

# Made when the build is configured, because a target's output can be installed in only one place.
gtk_enums = {}
foreach suffix : ['h', 'c']
	gtk_enums += {
		suffix: configure_file(
			input: fanlight_protocol_files + enum_generators,
			output: 'fanlight-gtk-enums.' + suffix,
			command: [generate_gobject_enums, '@OUTPUT@', fanlight_protocol_files],
		),
	}
endforeach

foreach major, toolkit : gtk_toolkits
	tag = 'gtk' + major
	name = 'fanlight-' + tag
	gtk = dependency(
		toolkit['wayland'],
		version: toolkit['version'],
		include_type: 'system',
		required: get_option(tag),
	)
	if not gtk.found()
		continue
	endif

	# Each library has a folder of headers, so that either can be installed alone.
	headers_dir = get_option('includedir') / name
	install_data(gtk_header, gtk_enums['h'], install_dir: headers_dir, install_tag: tag)

	library = shared_library(
		name,
		gtk_sources,
		gtk_enums['c'],
		c_args: '-DG_LOG_DOMAIN="FanlightGtk"',
		include_directories: root_inc,
		dependencies: [libfanlight, gtk],
		link_args: '-Wl,--version-script=' + gtk_version_script,
		link_depends: gtk_version_script,
		version: '1.0.0',
		install: true,
		install_rpath: get_option('prefix') == '/usr' ? '' : '$ORIGIN',
		install_tag: tag,
	)
	gtk_targets += library
	fanlight_gtk += {
		major: declare_dependency(
			include_directories: include_directories('.'),
			link_with: library,
			dependencies: gtk,
		),
	}
	configure_file(
		input: 'fanlight-gtk.pc.in',
		output: name + '.pc',
		configuration: {
			'prefix': get_option('prefix'),
			'includedir': '${prefix}' / get_option('includedir'),
			'libdir': '${prefix}' / get_option('libdir'),
			'name': name,
			'major': major,
			'version': meson.project_version(),
			'requires': toolkit['package'],
		},
		install_dir: get_option('libdir') / 'pkgconfig',
		install_tag: tag,
	)

	introspection = dependency('gobject-introspection-1.0', required: get_option(tag))
	scanner = find_program('g-ir-scanner', required: get_option(tag))
	if not introspection.found() or not scanner.found()
		continue
	endif
	namespace = 'FanlightGtk-@0@.0'.format(major)
	gir = custom_target(
		input: [gtk_header, gtk_enums['h'], gtk_sources],
		output: namespace + '.gir',
		command: [
			scanner,
			['--quiet', '--warn-all', '--no-libtool', '--output=@OUTPUT@'],
			get_option('werror') ? '--warn-error' : [],
			['--namespace=FanlightGtk', '--nsversion=@0@.0'.format(major)],
			['--identifier-prefix=FanlightGtk', '--symbol-prefix=fanlight_gtk'],
			['--include=Gtk-@0@.0'.format(major), '--pkg=' + toolkit['package']],
			['--c-include=fanlight-gtk.h', '--pkg-export=' + name],
			['--library=' + name, '--library-path=' + fanlight_gtk_dir],
			['--sources-top-dirs', meson.project_source_root()],
			['--sources-top-dirs', meson.project_build_root()],
			['-I' + fanlight_gtk_dir, '@INPUT@'],
		],
		# The scanner builds and runs a program that loads the library.
		env: {'CC': ' '.join(cc.cmd_array() + gtk_sanitizers), 'ASAN_OPTIONS': 'detect_leaks=0'},
		depends: library,
		install: true,
		install_dir: get_option('datadir') / 'gir-1.0',
		install_tag: tag,
	)
	gtk_targets += custom_target(
		input: gir,
		output: namespace + '.typelib',
		command: [find_program('g-ir-compiler'), '--output=@OUTPUT@', '@INPUT@'],
		install: true,
		install_dir: get_option('libdir') / 'girepository-1.0',
		install_tag: tag,
	)
	gtk_introspected += major

	vapigen = find_program('vapigen', required: false)
	if vapigen.found()
		gtk_targets += custom_target(
			input: gir,
			output: name + '.vapi',
			command: [
				vapigen,
				['--quiet', '--library', name, '--pkg', toolkit['package']],
				['--directory', '@OUTDIR@', '@INPUT@'],
			],
			install: true,
			install_dir: get_option('datadir') / 'vala/vapi',
			install_tag: tag,
		)
		configure_file(
			input: 'fanlight-gtk.deps.in',
			output: name + '.deps',
			configuration: {'requires': toolkit['package']},
			install_dir: get_option('datadir') / 'vala/vapi',
			install_tag: tag,
		)
	endif
endforeach

gtk_devenv = environment()
gtk_devenv.prepend('GI_TYPELIB_PATH', fanlight_gtk_dir)
meson.add_devenv(gtk_devenv)
