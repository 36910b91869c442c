/* The keyboard layout that the config names, and keymaps that are made to type one text. */
#pragma once

#include <xkbcommon/xkbcommon.h>

#include "compositor/config/setting.h"

#define XKB_KEYCODE_OFFSET 8 /* from the kernel's number for a key to xkb's */

/* xkb takes what is empty from its XKB_DEFAULT_* variables. */
struct keymap_names {
	char layout[CONFIG_NAME_SIZE], variant[CONFIG_NAME_SIZE], model[CONFIG_NAME_SIZE];
	char options[CONFIG_TEXT_SIZE];
};

/* The caller unrefs it. NULL if xkb does not know the names. */
struct xkb_keymap *keymap_compile(const struct keymap_names *names);

/* The member that xkb does not know, as in "layout", or NULL. */
const char *keymap_find_unknown(const struct keymap_names *names);

/* xkb takes any model, and treats one that it does not know as the usual. */
bool keymap_has_model(const char *model);

/* The symbol that types the character at `*text`, which it steps past. */
xkb_keysym_t keymap_next_keysym(const char **text);

/*
 * The code of the key for each symbol of the keymap below. Keys that usually type come first,
 * since some programs go by the code and take any character on Escape's key for Escape.
 */
int keymap_key_for(int index);

/* One with each of these symbols on a key of its own. NULL on failure. */
struct xkb_keymap *keymap_from_keysyms(const xkb_keysym_t *keysyms, int count);
