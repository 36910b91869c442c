project(
	'fanlight',
	'c',
	version: '0.1.0',
	license: 'MIT',
	meson_version: '>=1.0',
	# c2x is C23, by the name that Debian 12's meson knows.
	default_options: ['c_std=c2x', 'buildtype=debugoptimized', 'warning_level=2', 'werror=true'],
)

cc = meson.get_compiler('c')
fs = import('fs')

oldest_compilers = {'gcc': '16', 'clang': '22'}
if cc.version().version_compare('<' + oldest_compilers.get(cc.get_id(), '0'))
	error('Fanlight needs GCC 16 or clang 22, and this is @0@ @1@. Name another in CC and CXX.'.format(
		cc.get_id(),
		cc.version(),
	))
endif

add_project_arguments(
	'-D_GNU_SOURCE',
	'-DFANLIGHT_VERSION="@0@"'.format(meson.project_version()),
	cc.get_supported_arguments(
		'-Walloca',
		'-Wformat=2',
		'-Wimplicit-fallthrough',
		'-Wmissing-prototypes',
		'-Wold-style-definition',
		'-Wpointer-arith',
		'-Wshadow',
		'-Wstrict-prototypes',
		'-Wundef',
		'-Wvla',
		'-Wno-unused-parameter',
	),
	language: 'c',
)
if get_option('b_sanitize').contains('undefined')
	add_project_arguments('-fno-sanitize-recover=all', language: 'c')
endif

root_inc = include_directories('.')

# Each folder adds its executables here, to have them linked at the top of the build folder.
programs = []

# Installed programs find our libraries by a path relative to their own, except under /usr, where
# the loader looks anyway.
libdir_from_bindir = '$ORIGIN'
foreach folder : get_option('bindir').split('/')
	libdir_from_bindir = libdir_from_bindir / '..'
endforeach
libdir_from_bindir = libdir_from_bindir / get_option('libdir')
client_rpath = get_option('prefix') == '/usr' ? '' : libdir_from_bindir

subdir('dependencies')
subdir('protocols')
subdir('util')
subdir('policy')
subdir('compositor')
subdir('client')
subdir('bindings/qt')
subdir('bindings/gtk')
subdir('shell')
subdir('po')
subdir('tools')
subdir('client-demos')
subdir('data')
subdir('man')

# The programs, and what they look for beside them.
program_links = [atspi_module, translations]
foreach program : programs
	program_links += custom_target(
		input: program,
		output: program.name(),
		command: ['ln', '-sf', '@INPUT@', '@OUTPUT@'],
		build_by_default: true,
	)
endforeach

subdir('tests')
