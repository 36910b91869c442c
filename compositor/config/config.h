/* The user's settings, and the file they come from. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

#include "compositor/config/config_grants.h"
#include "policy/settings.h"
#include "policy/terms.h"

#define CONFIG_TEXT_SIZE 2048

struct shell_config {
	bool wallpaper, bar, activities, clock, launcher, notifications;
	char background[CONFIG_TEXT_SIZE]; /* a PNG file or #RRGGBB; empty for the default */
	char command[CONFIG_TEXT_SIZE]; /* empty for fanlight-shell */
};

struct importance_config {
	bool oom_score_adj;
	int scores[IMPORTANCE_COUNT];
};

struct config {
	struct toast_settings toasts;
	struct shell_config shell;
	struct idle_settings idle;
	char lock_command[CONFIG_TEXT_SIZE]; /* empty for the shell's curtain */
	double animation_speed; /* negative unless the file sets it */
	struct importance_config importance;
	char private_displays[CONFIG_TEXT_SIZE]; /* a list of outputs' names */
	struct config_grants grants;
};

/* Sets the defaults. */
void config_init(struct config *config);

/*
 * Sets `config` to the defaults plus what the file says. On failure `config` stays as it was, and
 * `error` names the file, the line and the cause.
 */
bool config_load(struct config *config, const char *path, char *error, size_t size);

/* Where the user's file belongs, whether or not it exists, or NULL with no home. Caller frees. */
char *config_default_path(void);
