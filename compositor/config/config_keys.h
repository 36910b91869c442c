/* The config's [keys] section: which combination of keys does what. */
#pragma once

#include "compositor/config/key_names.h"
#include "compositor/config/warnings.h"

enum action {
	ACTION_NONE,
	ACTION_EXEC,
	ACTION_TERMINAL,
	ACTION_LAUNCHER,
	ACTION_NOTIFICATIONS,
	ACTION_SCREENSHOT,
	ACTION_BAR,
	ACTION_LOCK,
	ACTION_QUIT,
	ACTION_CONSOLE,
	ACTION_POWER_MENU,
	ACTION_POWER,
	ACTION_NEXT,
	ACTION_PREVIOUS,
	ACTION_OVERVIEW,
	ACTION_BACK,
	ACTION_HOME,
	ACTION_CLOSE,
	ACTION_MINIMIZE,
	ACTION_MAXIMIZE,
	ACTION_RESTORE,
	ACTION_FULLSCREEN,
	ACTION_SNAP_LEFT,
	ACTION_SNAP_RIGHT,
	ACTION_PIN,
	ACTION_MENU,
	ACTION_WORKSPACE,
	ACTION_MOVE_TO_WORKSPACE,
	ACTION_HELP,
	/* From here on, those of the media keys. */
	ACTION_VOLUME_UP,
	ACTION_VOLUME_DOWN,
	ACTION_MUTE,
	ACTION_MUTE_MICROPHONE,
	ACTION_BRIGHTNESS_UP,
	ACTION_BRIGHTNESS_DOWN,
	ACTION_PLAY_PAUSE,
	ACTION_STOP_PLAYING,
	ACTION_NEXT_TRACK,
	ACTION_PREVIOUS_TRACK,
};

struct key_binding {
	struct key_combination keys;
	enum action action;
	struct ini_file_place place; /* zero for a default */
	char *command; /* for ACTION_EXEC */
	int workspace; /* for the two actions that name one, or else 0 */
	int console; /* for ACTION_CONSOLE */
};

/* Starts zeroed. */
struct config_keys {
	struct wl_array bindings;
	bool no_defaults;
	struct ini_file_place defaults_place;
};

/* As the config spells it, with a placeholder for its argument. NULL past the last action. */
const char *config_keys_name(enum action action);

static inline bool config_keys_is_media(enum action action)
{
	return action >= ACTION_VOLUME_UP;
}

/* Takes a key of the section, or returns false with the cause written to `cause`. */
bool config_keys_add(struct config_keys *keys, const struct ini_file_entry *entry,
                     struct warnings *warnings, char *cause, size_t size);

/* Drops the defaults, and with a warning each binding that would open a part of the desktop. */
void config_keys_lock_down(struct config_keys *keys, struct warnings *warnings);

void config_keys_finish(struct config_keys *keys);

/* The user's binding, whose action may be none; or NULL. */
const struct key_binding *config_keys_find(const struct config_keys *keys,
                                           struct key_combination combination);

/* NULL if there is none. In single mode no default leaves the apps. */
const struct key_binding *config_keys_find_default(const struct config_keys *keys, bool single,
                                                   struct key_combination combination);

/*
 * The binding after `last`, or for NULL the first: the defaults that the user has left alone, and
 * then their own that do something. NULL at the end.
 */
const struct key_binding *config_keys_next(const struct config_keys *keys, bool single,
                                           const struct key_binding *last);
