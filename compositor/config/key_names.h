/* Reads keys and combinations as people spell them: Super+Return, Win+E, ctrl-alt-t or Ctrl++. */
#pragma once

#include <stddef.h>
#include <xkbcommon/xkbcommon.h>

struct key_combination {
	uint32_t modifiers; /* enum wlr_keyboard_modifier */
	xkb_keysym_t keysym; /* in lower case */
};

/* A key by its xkb name in any letter case, a common name such as "ctrl", or its character; or 0.
 */
xkb_keysym_t key_names_keysym(const char *name);

/* Returns false with the cause written to `cause`. */
bool key_names_parse(const char *text, struct key_combination *keys, char *cause, size_t size);
