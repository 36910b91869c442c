/* The settings, and what the files that they come from say to no effect. */
#pragma once

#include <stddef.h>

#include "compositor/config/config_apps.h"
#include "compositor/config/config_autostart.h"
#include "compositor/config/config_files.h"
#include "compositor/config/config_grants.h"
#include "compositor/config/config_keys.h"
#include "compositor/config/config_outputs.h"
#include "compositor/config/config_rules.h"
#include "compositor/config/config_touch.h"
#include "compositor/config/keymap.h"
#include "policy/vocabulary/settings.h"
#include "policy/vocabulary/spelling.h"

#define CONFIG_ERROR_SIZE 4096 /* room for a path and a cause */

/* As fanlight-shell-v1 numbers them. */
enum screen_reading {
	SCREEN_READING_OFF,
	SCREEN_READING_AUTO,
	SCREEN_READING_ON,
};

struct shell_config {
	bool wallpaper, bar, activities, clock, launcher, notifications;
	char background[CONFIG_TEXT_SIZE]; /* a picture's path or #RRGGBB; empty for the default */
	char icon_theme[CONFIG_TEXT_SIZE]; /* empty for GTK's */
	bool battery, power_menu;
	int narrow; /* 0 or 1, and negative to go by the display */
	enum screen_reading accessibility;
	double text_scale;
	char command[CONFIG_TEXT_SIZE]; /* empty for fanlight-shell */
};

struct importance_config {
	bool oom_score_adj;
	int scores[IMPORTANCE_COUNT];
};

struct kiosk_config {
	bool locked;
	/* The calm screen's. Both fit into one Wayland message. */
	char background[CONFIG_TEXT_SIZE], text[1024];
};

struct input_config {
	struct keymap_names keymap;
	int repeat_rate, repeat_delay; /* a second; ms */
	bool tap, natural_scroll, left_handed, flat;
	double acceleration;
	int hide_cursor; /* ms of rest; negative for never */
	char touch_output[CONFIG_NAME_SIZE];
	struct ini_file_place touch_output_place;
};

struct rotation_config {
	bool sensor, locked;
	char output[CONFIG_NAME_SIZE]; /* empty for the built-in one */
	struct ini_file_place output_place;
};

struct config {
	bool single, xwayland;
	enum navigation_style navigation;
	int remember_places; /* 0 or 1, and negative unless the file sets it */
	struct input_config input;
	struct rotation_config rotation;
	struct config_keys keys;
	struct wl_array outputs; /* see config_outputs.h */
	struct wl_array touch; /* see config_touch.h */
	struct wl_array autostart; /* struct autostart_job */
	struct wl_array apps; /* struct app_config */
	struct kiosk_config kiosk;
	struct toast_settings toasts;
	struct shell_config shell;
	struct idle_settings idle;
	char lock_command[CONFIG_TEXT_SIZE]; /* empty for the shell's curtain */
	double animation_speed; /* negative unless the file sets it */
	bool plain_pixman;
	struct importance_config importance;
	struct config_grants grants;
	struct config_rules rules;
	struct warnings warnings;
	bool skipped[CONFIG_MAX_FILES]; /* those of the system's files that have an error */
};

/* Sets the defaults. */
void config_init(struct config *config);
void config_finish(struct config *config);

/*
 * Initializes `config` with the defaults plus what the files say. On failure it has just the
 * defaults, and `error` names the file, the line and the cause.
 *
 * The user cannot mend a file of the system's, so one with an error is skipped with a warning.
 * That is a failure only if the `running` config, which may be NULL, would lose settings by it.
 */
bool config_load(struct config *config, const struct config_files *files,
                 const struct config *running, char *error, size_t size);

/* Adds warnings for the outputs that are named and not `present`; see output_names_review(). */
void config_review_outputs(struct config *config, const char *present, bool running);
