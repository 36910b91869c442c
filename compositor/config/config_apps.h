/* The config's [app NAME] sections: the programs that Fanlight keeps running. */
#pragma once

#include "compositor/config/setting.h"
#include "compositor/config/warnings.h"
#include "policy/vocabulary/settings.h"

#define CONFIG_APP_KEYS 5

struct app_config {
	char name[CONFIG_NAME_SIZE]; /* its package's */
	char command[CONFIG_TEXT_SIZE]; /* an empty one is not run */
	struct program_settings settings;
	struct ini_file_place heading, places[CONFIG_APP_KEYS];
};

/* Takes an entry of a section whose name is "app" or starts with "app " into an array of those. */
bool config_apps_add(struct wl_array *apps, const struct ini_file_entry *entry,
                     struct warnings *warnings, char *cause, size_t size);

/* NULL if there is none of that name, or if it has no command. */
const struct app_config *config_apps_find(const struct wl_array *apps, const char *name);

void config_apps_review(const struct wl_array *apps, struct warnings *warnings);

/* See output_names_review(). */
void config_apps_review_outputs(const struct wl_array *apps, const char *present, bool running,
                                struct warnings *warnings);
