# What is installed beside the programs and libraries.

datadir = get_option('prefix') / get_option('datadir')
folders = {
	'bindir': get_option('prefix') / get_option('bindir'),
	'pkgdatadir': datadir / 'fanlight',
}

doc_dir = datadir / 'doc/fanlight'
manual = files('../docs/config.md', '../docs/control.md', '../docs/desktop.md', '../docs/install.md')
install_subdir('../docs', strip_directory: true, install_dir: doc_dir)
install_data('config.ini', install_dir: doc_dir)
install_data(
	fanlight_protocol_files,
	'../protocols/fanlight-shell-v1.xml',
	'completion/complete',
	install_dir: folders['pkgdatadir'],
)
install_data('../scripts/demo', rename: 'fanlight-demo', install_dir: folders['bindir'])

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
