# The shell's translations. `ninja fanlight-update-po` brings the .po files up to the sources.

translations = []
if find_program('msgfmt', required: get_option('translations')).found()
	translations = import('i18n').gettext(
		'fanlight',
		preset: 'glib',
		args: ['--add-comments=Translators', '--no-location'],
	)[0]
endif
