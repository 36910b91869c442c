#include "compositor/config/key_names.h"

#include <stdio.h>
#include <string.h>
#include <strings.h>
#include <wlr/types/wlr_keyboard.h>

#include "util/count.h"
#include "util/utf8.h"

#define JOINERS "+-"

static const struct {
	xkb_keysym_t keysym;
	const char *names[7];
} aliases[] = {
	{XKB_KEY_Alt_L, {"alt", "mod1"}},
	{XKB_KEY_Control_L, {"ctrl", "control", "ctl", "strg"}},
	{XKB_KEY_Shift_L, {"shift"}},
	{XKB_KEY_Super_L, {"super", "mod4", "win", "windows", "logo", "cmd"}},
	{XKB_KEY_Return, {"enter"}},
	{XKB_KEY_Escape, {"esc"}},
	{XKB_KEY_space, {"spacebar"}},
	{XKB_KEY_Delete, {"del"}},
	{XKB_KEY_Insert, {"ins"}},
	{XKB_KEY_Page_Up, {"pageup", "pgup"}},
	{XKB_KEY_Page_Down, {"pagedown", "pgdown", "pgdn"}},
	{XKB_KEY_Print, {"printscreen", "prtsc", "prtscr", "prtscn"}},
	{XKB_KEY_Caps_Lock, {"capslock"}},
	{XKB_KEY_Num_Lock, {"numlock"}},
	{XKB_KEY_Scroll_Lock, {"scrolllock"}},
	{XKB_KEY_Left, {"arrowleft", "\u2190"}},
	{XKB_KEY_Up, {"arrowup", "\u2191"}},
	{XKB_KEY_Right, {"arrowright", "\u2192"}},
	{XKB_KEY_Down, {"arrowdown", "\u2193"}},
};

xkb_keysym_t key_names_keysym(const char *name)
{
	for (size_t i = 0; i < COUNT(aliases); i++) {
		for (const char *const *alias = aliases[i].names; *alias; alias++) {
			if (strcasecmp(name, *alias) == 0) {
				return aliases[i].keysym;
			}
		}
	}
	xkb_keysym_t keysym = xkb_keysym_from_name(name, XKB_KEYSYM_NO_FLAGS);
	keysym = keysym ? keysym : xkb_keysym_from_name(name, XKB_KEYSYM_CASE_INSENSITIVE);
	if (keysym || !*name) {
		return keysym;
	}
	uint32_t code = utf8_next(&name);
	return *name || code == UTF8_INVALID ? 0 : xkb_utf32_to_keysym(code);
}

static uint32_t modifier_of(xkb_keysym_t keysym)
{
	switch (keysym) {
	case XKB_KEY_Shift_L:
		return WLR_MODIFIER_SHIFT;
	case XKB_KEY_Control_L:
		return WLR_MODIFIER_CTRL;
	case XKB_KEY_Alt_L:
		return WLR_MODIFIER_ALT;
	case XKB_KEY_Super_L:
		return WLR_MODIFIER_LOGO;
	default:
		return 0;
	}
}

static bool add_key(struct key_combination *keys, const char *name, char *cause, size_t size)
{
	xkb_keysym_t keysym = key_names_keysym(name);
	if (!keysym) {
		snprintf(cause, size, "there is no key \"%s\"; use xkb's names, as in Super+Return", name);
		return false;
	}
	if (!modifier_of(keysym) && keys->keysym) {
		snprintf(cause, size, "\"%s\" is a second key; only Super, Ctrl, Alt and Shift combine",
		         name);
		return false;
	}
	keys->modifiers |= modifier_of(keysym);
	keys->keysym = modifier_of(keysym) ? keys->keysym : xkb_keysym_to_lower(keysym);
	return true;
}

bool key_names_parse(const char *text, struct key_combination *keys, char *cause, size_t size)
{
	*keys = (struct key_combination){0};
	bool joined = true;
	while (*(text += strspn(text, " "))) {
		size_t length = strcspn(text, JOINERS " ");
		/* A last + or - is the key itself where one is still due. */
		bool is_key = length > 0 || (joined && !text[1] && !keys->keysym);
		length += length == 0;
		char name[64];
		snprintf(name, sizeof(name), "%.*s", (int)length, text);
		if (is_key && !add_key(keys, name, cause, size)) {
			return false;
		}
		joined = !is_key;
		text += length;
	}
	snprintf(cause, size, "a binding needs a key besides Super, Ctrl, Alt and Shift");
	return keys->keysym;
}
