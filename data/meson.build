# What is installed beside the programs and libraries.

datadir = get_option('prefix') / get_option('datadir')
folders = {
	'bindir': get_option('prefix') / get_option('bindir'),
	'pkgdatadir': datadir / 'fanlight',
}

doc_dir = datadir / 'doc/fanlight'
manual = files('../docs/config.md', '../docs/control.md', '../docs/desktop.md', '../docs/install.md', '../docs/rules.md')

# The manual and all that it links to, laid out as in the source tree so that the links hold.
install_data('../README.md', '../LICENSE', install_dir: doc_dir)
foreach folder : ['docs', 'client-demos', 'client/include', 'data/examples', 'protocols']
	install_subdir(
		'..' / folder,
		strip_directory: true,
		exclude_files: ['meson.build', 'generate_enums.py'],
		install_dir: doc_dir / folder,
	)
endforeach
foreach file : ['data/config.ini', 'data/rules.ini', 'tests/conformance/known-failures.txt']
	install_data('..' / file, install_dir: doc_dir / fs.parent(file))
endforeach
install_symlink('config.ini', pointing_to: 'data/config.ini', install_dir: doc_dir)

install_data(
	fanlight_protocol_files,
	'../protocols/fanlight-shell-v1.xml',
	'completion/complete',
	'rules.ini',
	install_dir: folders['pkgdatadir'],
)
install_subdir('examples', install_dir: folders['pkgdatadir'])
install_data('fanlight-portals.conf', install_dir: datadir / 'xdg-desktop-portal')
install_data('../scripts/demo', rename: 'fanlight-demo', install_dir: folders['bindir'])
if have_logind
	# systemd looks here under /usr, /usr/local and ~/.local alike.
	install_data('fanlight-session.target', install_dir: datadir / 'systemd/user')
	configure_file(
		input: 'fanlight@.service.in',
		output: 'fanlight@.service',
		configuration: folders + {'docdir': doc_dir},
		install_dir: 'lib/systemd/system',
	)
	install_data('sysusers.conf', rename: 'fanlight.conf', install_dir: 'lib/sysusers.d')
endif

templates = [
	['fanlight.desktop.in', 'fanlight.desktop', 'wayland-sessions'],
	['org.fanlight.demo.gallery.desktop.in', 'org.fanlight.demo.gallery.desktop', 'applications'],
	['completion/zsh.in', '_fanlight', 'zsh/site-functions'],
]
# bash and fish load a program's completion by the program's name.
foreach name : ['fanlight', 'fanlightctl', 'fanlight-window']
	templates += [
		['completion/bash.in', name + '.bash', 'bash-completion/completions'],
		['completion/fish.in', name + '.fish', 'fish/vendor_completions.d'],
	]
endforeach
foreach template : templates
	configure_file(
		input: template[0],
		output: template[1],
		configuration: folders + {'name': fs.stem(template[1])},
		install_dir: datadir / template[2],
	)
endforeach
