#include "shell/help/keycaps.h"

#include <glib/gi18n.h>
#include <xkbcommon/xkbcommon.h>

#include "fanlight-shell-keys-v1-client-protocol.h"

struct cap {
	uint32_t code;
	const char *text;
};

static const struct cap modifier_caps[] = {
	{FANLIGHT_SHELL_KEYS_V1_MODIFIER_SUPER, N_("Super")},
	{FANLIGHT_SHELL_KEYS_V1_MODIFIER_CTRL, N_("Ctrl")},
	{FANLIGHT_SHELL_KEYS_V1_MODIFIER_ALT, N_("Alt")},
	{FANLIGHT_SHELL_KEYS_V1_MODIFIER_SHIFT, N_("Shift")},
};

static const struct cap key_caps[] = {
	{XKB_KEY_Return, N_("Enter")},
	{XKB_KEY_space, N_("Space")},
	{XKB_KEY_Escape, N_("Esc")},
	{XKB_KEY_BackSpace, N_("Backspace")},
	{XKB_KEY_Delete, N_("Delete")},
	{XKB_KEY_Insert, N_("Insert")},
	{XKB_KEY_Home, N_("Home")},
	{XKB_KEY_End, N_("End")},
	{XKB_KEY_Page_Up, N_("Page Up")},
	{XKB_KEY_Page_Down, N_("Page Down")},
	{XKB_KEY_Print, N_("Print")},
	{XKB_KEY_Left, "\u2190"},
	{XKB_KEY_Up, "\u2191"},
	{XKB_KEY_Right, "\u2192"},
	{XKB_KEY_Down, "\u2193"},
	{XKB_KEY_XF86AudioRaiseVolume, N_("Volume Up")},
	{XKB_KEY_XF86AudioLowerVolume, N_("Volume Down")},
	{XKB_KEY_XF86AudioMute, N_("Mute")},
	{XKB_KEY_XF86AudioMicMute, N_("Mic Mute")},
	{XKB_KEY_XF86MonBrightnessUp, N_("Brightness Up")},
	{XKB_KEY_XF86MonBrightnessDown, N_("Brightness Down")},
	{XKB_KEY_XF86AudioPlay, N_("Play")},
	{XKB_KEY_XF86AudioPause, N_("Pause")},
	{XKB_KEY_XF86AudioStop, N_("Stop")},
	{XKB_KEY_XF86AudioNext, N_("Next")},
	{XKB_KEY_XF86AudioPrev, N_("Previous")},
};

static char *name_key(uint32_t keysym)
{
	for (size_t i = 0; i < G_N_ELEMENTS(key_caps); i++) {
		if (key_caps[i].code == keysym) {
			return g_strdup(_(key_caps[i].text));
		}
	}
	char name[64] = "";
	xkb_keysym_get_name(keysym, name, sizeof(name));
	gunichar character = g_unichar_toupper(xkb_keysym_to_utf32(keysym));
	if (g_unichar_isgraph(character) && !g_str_has_prefix(name, "KP_")) {
		return g_ucs4_to_utf8(&character, 1, NULL, NULL, NULL);
	}
	return g_strdelimit(g_strdup(name + (g_str_has_prefix(name, "XF86") ? 4 : 0)), "_", ' ');
}

char **keycaps_of(uint32_t modifiers, uint32_t keysym)
{
	char **caps = g_new0(char *, G_N_ELEMENTS(modifier_caps) + 2), **end = caps;
	for (size_t i = 0; i < G_N_ELEMENTS(modifier_caps); i++) {
		if (modifiers & modifier_caps[i].code) {
			*end++ = g_strdup(_(modifier_caps[i].text));
		}
	}
	*end = name_key(keysym);
	return caps;
}
