/* The config's [keys] section: which combination of keys does what. */
#pragma once

#include <wayland-util.h>
#include <xkbcommon/xkbcommon.h>

#include "compositor/config/setting.h"

enum action {
	ACTION_NONE,
	ACTION_EXEC,
	ACTION_TERMINAL,
	ACTION_LAUNCHER,
	ACTION_LOCK,
	ACTION_QUIT,
	ACTION_NEXT,
	ACTION_PREVIOUS,
	ACTION_CLOSE,
	ACTION_MINIMIZE,
	ACTION_MAXIMIZE,
	ACTION_RESTORE,
	ACTION_FULLSCREEN,
	ACTION_SNAP_LEFT,
	ACTION_SNAP_RIGHT,
};

struct key_binding {
	uint32_t modifiers; /* enum wlr_keyboard_modifier */
	xkb_keysym_t keysym; /* in lower case */
	enum action action;
	int line;
	char *command; /* for ACTION_EXEC */
};

/* Starts zeroed. */
struct config_keys {
	struct wl_array bindings;
	bool no_defaults;
};

/* Takes an entry of the section, or returns false with the cause written to `cause`. */
bool config_keys_add(struct config_keys *keys, const struct ini_file_entry *entry, char *cause,
                     size_t size);

void config_keys_finish(struct config_keys *keys);

/* The user's binding, or else the default, or NULL. In single mode no default leaves the apps. */
const struct key_binding *config_keys_find(const struct config_keys *keys, bool single,
                                           uint32_t modifiers, xkb_keysym_t keysym);

/* A key by its xkb name in any letter case, or by a common one such as "ctrl"; or else 0. */
xkb_keysym_t config_keys_keysym(const char *name);
