#include "shell/help/keycaps.h"

#include <glib/gi18n.h>
#include <xkbcommon/xkbcommon.h>

#include "fanlight-shell-keys-v1-client-protocol.h"

struct cap {
	uint32_t code;
	const char *text;
};

static const struct cap modifier_caps[] = {
	{FANLIGHT_SHELL_KEYS_V1_MODIFIER_SUPER, NC_("key", "Super")},
	{FANLIGHT_SHELL_KEYS_V1_MODIFIER_CTRL, NC_("key", "Ctrl")},
	{FANLIGHT_SHELL_KEYS_V1_MODIFIER_ALT, NC_("key", "Alt")},
	{FANLIGHT_SHELL_KEYS_V1_MODIFIER_SHIFT, NC_("key", "Shift")},
};

static const struct cap key_caps[] = {
	{XKB_KEY_Return, NC_("key", "Enter")},
	{XKB_KEY_space, NC_("key", "Space")},
	{XKB_KEY_Escape, NC_("key", "Esc")},
	{XKB_KEY_BackSpace, NC_("key", "Backspace")},
	{XKB_KEY_Delete, NC_("key", "Delete")},
	{XKB_KEY_Insert, NC_("key", "Insert")},
	{XKB_KEY_Home, NC_("key", "Home")},
	{XKB_KEY_End, NC_("key", "End")},
	{XKB_KEY_Page_Up, NC_("key", "Page Up")},
	{XKB_KEY_Page_Down, NC_("key", "Page Down")},
	{XKB_KEY_Print, NC_("key", "Print")},
	{XKB_KEY_Left, "\u2190"},
	{XKB_KEY_Up, "\u2191"},
	{XKB_KEY_Right, "\u2192"},
	{XKB_KEY_Down, "\u2193"},
	{XKB_KEY_XF86AudioRaiseVolume, NC_("key", "Volume Up")},
	{XKB_KEY_XF86AudioLowerVolume, NC_("key", "Volume Down")},
	{XKB_KEY_XF86AudioMute, NC_("key", "Mute")},
	{XKB_KEY_XF86AudioMicMute, NC_("key", "Mic Mute")},
	{XKB_KEY_XF86MonBrightnessUp, NC_("key", "Brightness Up")},
	{XKB_KEY_XF86MonBrightnessDown, NC_("key", "Brightness Down")},
	{XKB_KEY_XF86AudioPlay, NC_("key", "Play")},
	{XKB_KEY_XF86AudioPause, NC_("key", "Pause")},
	{XKB_KEY_XF86AudioStop, NC_("key", "Stop")},
	{XKB_KEY_XF86AudioNext, NC_("key", "Next")},
	{XKB_KEY_XF86AudioPrev, NC_("key", "Previous")},
};

static char *translate(const struct cap *cap)
{
	return g_strdup(g_dpgettext2(NULL, "key", cap->text));
}

static char *name_key(uint32_t keysym)
{
	for (size_t i = 0; i < G_N_ELEMENTS(key_caps); i++) {
		if (key_caps[i].code == keysym) {
			return translate(&key_caps[i]);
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
			*end++ = translate(&modifier_caps[i]);
		}
	}
	*end = name_key(keysym);
	return caps;
}
