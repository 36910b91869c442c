/* The user's settings, and the file they come from. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

#include "compositor/config/config_grants.h"
#include "compositor/config/config_keys.h"
#include "compositor/config/config_outputs.h"
#include "compositor/config/keymap.h"
#include "policy/vocabulary/settings.h"
#include "policy/vocabulary/spelling.h"

#define CONFIG_ERROR_SIZE 4096 /* room for a path and a cause */

struct shell_config {
	bool wallpaper, bar, activities, clock, launcher, notifications;
	char background[CONFIG_TEXT_SIZE]; /* a PNG file or #RRGGBB; empty for the default */
	char command[CONFIG_TEXT_SIZE]; /* empty for fanlight-shell */
};

struct importance_config {
	bool oom_score_adj;
	int scores[IMPORTANCE_COUNT];
};

struct input_config {
	struct keymap_names keymap;
	int repeat_rate, repeat_delay; /* a second; ms */
	bool tap, natural_scroll, left_handed, flat;
	double acceleration;
	char touch_output[CONFIG_NAME_SIZE];
};

struct config {
	bool single, xwayland;
	struct input_config input;
	struct config_keys keys;
	struct wl_array outputs; /* see config_outputs.h */
	struct wl_array autostart; /* commands, each with its NUL */
	struct toast_settings toasts;
	struct shell_config shell;
	struct idle_settings idle;
	char lock_command[CONFIG_TEXT_SIZE]; /* empty for the shell's curtain */
	double animation_speed; /* negative unless the file sets it */
	struct importance_config importance;
	struct config_grants grants;
};

struct config_file {
	const char *path; /* NULL for none */
	bool optional; /* it need not exist */
};

/* Sets the defaults. */
void config_init(struct config *config);
void config_finish(struct config *config);

/*
 * Initializes `config` with the defaults plus what the file says. On failure it has just the
 * defaults, and `error` names the file, the line and the cause.
 */
bool config_load(struct config *config, struct config_file file, char *error, size_t size);

/* Where the user's file belongs, whether or not it exists, or NULL with no home. Caller frees. */
char *config_default_path(void);
