/* The user's settings, and the file they come from. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

#include "policy/settings.h"

struct config {
	struct toast_settings toasts;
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
