# The man pages. Most of their text comes from docs/, through include_docs.py.

scdoc = find_program('scdoc', required: get_option('man-pages'), native: true)
man_pages = []
if not scdoc.found()
	subdir_done()
endif

include_docs = find_program('include_docs.py')
foreach page : ['fanlight.1', 'fanlight.5', 'fanlight-window.1', 'fanlightctl.1']
	source = custom_target(
		input: page + '.scd.in',
		output: page + '.scd',
		command: [include_docs, '@INPUT@', meson.project_source_root() / 'docs', doc_dir],
		depend_files: manual,
		capture: true,
	)
	man_pages += custom_target(
		input: source,
		output: page,
		command: scdoc,
		feed: true,
		capture: true,
		install: true,
		install_dir: get_option('mandir') / 'man' + page.split('.')[1],
	)
endforeach
