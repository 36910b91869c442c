# libfanlight-qt6 and the QML module. `qt6_targets` stays empty on a machine without them.
qt6_targets = []

qt6_wanted = get_option('qt6')
qt6 = {}
foreach module : ['Gui', 'Qml', 'Widgets']
	found = dependency('Qt6' + module, version: '>=6.4', method: 'pkg-config', required: qt6_wanted)
	if not found.found()
		subdir_done()
	endif
	qt6 += {module: found.as_system()}
endforeach

# Only Qt's platform headers lead to a window's wl_surface. Apps do not need them.
qt6_include = qt6['Gui'].get_variable('includedir')
qt6_platform_include = qt6_include / 'QtGui' / qt6['Gui'].version() / 'QtGui'
qt6_wanted = qt6_wanted.require(
	fs.is_dir(qt6_platform_include / 'qpa'),
	error_message: 'Qt\'s private headers are missing; Debian has them in qt6-base-private-dev',
)
moc = find_program(qt6['Gui'].get_variable('libexecdir') / 'moc', required: qt6_wanted)
if not moc.found() or not add_languages('cpp', native: false, required: qt6_wanted)
	subdir_done()
endif

# Debian 12's meson has no cpp_std for C++23.
qt6_args = ['-std=c++23', '-fPIC', '-DQT_NO_KEYWORDS'] + meson.get_compiler('cpp').get_supported_arguments(
	'-Wformat=2',
	'-Wimplicit-fallthrough',
	'-Wmissing-declarations',
	'-Wnon-virtual-dtor',
	'-Woverloaded-virtual',
	'-Wshadow',
	'-Wsuggest-override',
	'-Wundef',
	'-Wvla',
)
if get_option('b_sanitize').contains('undefined')
	# libfanlight's enums may hold values that have no name yet, as C allows.
	qt6_args += ['-fno-sanitize-recover=all', '-fno-sanitize=enum']
endif

subdir('include/fanlight-qt6')

# Each source includes its header's NAME.moc, which saves compiling that by itself.
moc_command = [moc, '@INPUT@', '-o', '@OUTPUT@', '-I', qt6_include]
foreach folder : [meson.current_source_dir(), meson.current_build_dir()]
	moc_command += ['-I', folder / 'include']
endforeach
qt6_mocs = []
foreach header : [qt6_enums] + qt6_headers
	qt6_mocs += custom_target(
		input: header,
		output: '@BASENAME@.moc',
		depends: qt6_enums,
		command: [moc_command, '-i'],
	)
endforeach

qt6_common = declare_dependency(
	sources: qt6_enums,
	include_directories: include_directories('include'),
	compile_args: qt6_args,
	dependencies: qt6['Gui'],
)

libfanlight_qt6_library = shared_library(
	'fanlight-qt6',
	'session.cpp',
	'toast.cpp',
	'window.cpp',
	qt6_mocs,
	include_directories: root_inc,
	cpp_args: '-isystem' + qt6_platform_include,
	dependencies: [qt6_common, libfanlight],
	gnu_symbol_visibility: 'inlineshidden',
	version: '1.0.0',
	install: true,
	install_rpath: client_rpath == '' ? '' : '$ORIGIN',
	install_tag: 'qt6',
)
libfanlight_qt6 = declare_dependency(link_with: libfanlight_qt6_library, dependencies: qt6_common)
qt6_targets += libfanlight_qt6_library

subdir('qml/Fanlight')
qml_import_path = meson.current_build_dir() / 'qml'
qml_environment = environment()
qml_environment.prepend('QML_IMPORT_PATH', qml_import_path)
meson.add_devenv(qml_environment)

# Meson's own generators would need CMake, and would tag these as the C library's.
prefix_from_libdir = '.'
foreach folder : get_option('libdir').split('/')
	prefix_from_libdir = prefix_from_libdir / '..'
endforeach
foreach file, folder : {
	'fanlight-qt6.pc': 'pkgconfig',
	'FanlightQt6Config.cmake': 'cmake/FanlightQt6',
	'FanlightQt6ConfigVersion.cmake': 'cmake/FanlightQt6',
}
	configure_file(
		input: file + '.in',
		output: file,
		format: 'cmake@',
		configuration: {
			'VERSION': meson.project_version(),
			'PREFIX': get_option('prefix'),
			'LIBDIR': get_option('libdir'),
			'INCLUDEDIR': get_option('includedir'),
			'PREFIX_FROM_LIBDIR': prefix_from_libdir,
		},
		install_dir: get_option('libdir') / folder,
		install_tag: 'qt6',
	)
endforeach
