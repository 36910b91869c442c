/* Which way the user's language is written. */
#include <fanlight/views.h>
#include <glib.h>
#include <string.h>

/* Pango's table of scripts lacks some of these. */
static const char *const right_to_left[] = {
	"ar",  "az_IR", "ckb",   "dv", "fa", "he",  "iw", "ks", "lrc",
	"mzn", "nqo",   "pa_PK", "ps", "sd", "syr", "ug", "ur", "yi",
};

/* GLib reads the environment, so this needs neither setlocale() nor an installed locale. */
enum fanlight_layout_direction fanlight_locale_get_direction(void)
{
	const char *locale = g_get_language_names()[0];
	bool rtl = false;
	for (size_t i = 0; i < G_N_ELEMENTS(right_to_left); i++) {
		rtl |= g_str_has_prefix(locale, right_to_left[i]) &&
		       !g_ascii_isalpha(locale[strlen(right_to_left[i])]);
	}
	return rtl && !g_str_has_suffix(locale, "@devanagari") ? FANLIGHT_LAYOUT_DIRECTION_RTL
	                                                       : FANLIGHT_LAYOUT_DIRECTION_LTR;
}
