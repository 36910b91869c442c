#include "compositor/config/config_apps.h"

#include <stdio.h>
#include <string.h>

#include "compositor/config/command.h"
#include "compositor/config/output_names.h"
#include "compositor/files/names.h"
#include "policy/routing/response.h"
#include "util/count.h"

#define MAX_APPS 64
#define SEPARATORS ", "

static bool parse_displays(const char *text, void *field)
{
	struct program_displays *displays = field;
	*displays = (struct program_displays){.none = setting_is_named(text, "none")};
	while (!displays->none && *(text += strspn(text, SEPARATORS))) {
		size_t length = strcspn(text, SEPARATORS);
		if (displays->count == LIMIT_PROGRAM_DISPLAYS || length >= sizeof(*displays->names)) {
			return false;
		}
		memcpy(displays->names[displays->count], text, length);
		output_names_spell(displays->names[displays->count++]);
		text += length;
	}
	return true;
}

static bool parse_patience(const char *text, void *ms)
{
	return setting_timeout.parse(text, ms) && *(int *)ms >= RESPONSE_TIMEOUT;
}

static const struct value_type displays = {
	parse_displays, "up to 16 names such as HDMI-A-1, each shorter than 64 bytes, or none"};
static const struct value_type patience = {parse_patience,
                                           "whole seconds from 5 to 86400, or a time such as 1m"};

#define FIELD(name) offsetof(struct app_config, name)

static const struct setting settings[] = {
	{"app", "command", &setting_text, FIELD(command)},
	{"app", "display", &displays, FIELD(settings.displays)},
	{"app", "restart", &setting_boolean, FIELD(settings.restart)},
	{"app", "patience", &patience, FIELD(settings.patience)},
	{"app", "idle", &setting_timeout, FIELD(settings.idle)},
	{0},
};
static_assert(COUNT(settings) == CONFIG_APP_KEYS + 1);

static struct app_config *find(const struct wl_array *apps, const char *name)
{
	struct app_config *all = apps->data;
	for (size_t i = 0; i < apps->size / sizeof(*all); i++) {
		if (strcmp(all[i].name, name) == 0) {
			return &all[i];
		}
	}
	return NULL;
}

static struct app_config *find_or_add(struct wl_array *apps, const struct ini_file_entry *entry,
                                      char *cause, size_t size)
{
	const char *name = entry->section + strlen("app");
	name += strspn(name, " ");
	if (!*name || strlen(name) >= CONFIG_NAME_SIZE || strcmp(name, X11_PACKAGE) == 0) {
		snprintf(cause, size,
		         "give the app a name of its own, shorter than %d bytes, as in [app browser]",
		         CONFIG_NAME_SIZE);
		return NULL;
	}
	struct app_config *app = find(apps, name);
	if (app || !names_check_package(name, cause, size)) {
		return app;
	}
	if (apps->size >= MAX_APPS * sizeof(*app) || !(app = wl_array_add(apps, sizeof(*app)))) {
		snprintf(cause, size, "a config holds at most %d apps", MAX_APPS);
		return NULL;
	}
	*app = (struct app_config){.settings = {.restart = true, .patience = RESPONSE_TIMEOUT},
	                           .heading = entry->place};
	memcpy(app->name, name, strlen(name));
	return app;
}

bool config_apps_add(struct wl_array *apps, const struct ini_file_entry *entry,
                     struct warnings *warnings, char *cause, size_t size)
{
	struct app_config *app = find_or_add(apps, entry, cause, size);
	if (!app || !entry->key) {
		return app;
	}
	struct ini_file_entry unnamed = *entry;
	unnamed.section = "app";
	if (!setting_store(settings, &unnamed, app, app->places, cause, size)) {
		return false;
	}
	if (setting_is_named(entry->key, "command")) {
		command_review(entry->value, entry, warnings);
	}
	return true;
}

const struct app_config *config_apps_find(const struct wl_array *apps, const char *name)
{
	const struct app_config *app = find(apps, name);
	return app && *app->command ? app : NULL;
}

static struct ini_file_place place_of(const struct app_config *app, const char *key)
{
	return app->places[setting_find(settings, NULL, key) - settings];
}

/* An empty command is how one file takes back another's app. */
void config_apps_review(const struct wl_array *apps, struct warnings *warnings)
{
	const struct app_config *app;
	wl_array_for_each (app, apps) {
		if (!place_of(app, "command").path) {
			warnings_add(warnings, SEVERITY_WARNING, app->heading,
			             "[app %s] starts nothing; add `command = ...` to it", app->name);
		}
	}
}

void config_apps_review_outputs(const struct wl_array *apps, const char *present, bool running,
                                struct warnings *warnings)
{
	const struct app_config *app;
	wl_array_for_each (app, apps) {
		for (int i = 0; i < app->settings.displays.count; i++) {
			output_names_review(app->settings.displays.names[i], place_of(app, "display"), present,
			                    running, warnings);
		}
	}
}
