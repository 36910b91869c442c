#include "compositor/config/config.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

#include "util/count.h"

static bool parse_toast_limit(const char *text, void *field)
{
	return setting_parse_whole(text, 1, 10000, field);
}

static bool parse_toast_order(const char *text, void *field)
{
	return setting_parse_either(text, "fifo", "fair", field);
}

static bool parse_timeout(const char *text, void *ms)
{
	int seconds = 0;
	bool valid = setting_parse_whole(text, 0, 86400, &seconds);
	*(int *)ms = seconds * 1000;
	return valid;
}

static bool parse_speed(const char *text, void *field)
{
	return setting_parse_number(text, 0.1, 10, field) || setting_parse_number(text, 0, 0, field);
}

static bool parse_score(const char *text, void *field)
{
	return setting_parse_whole(text, -1000, 1000, field);
}

static bool parse_mode(const char *text, void *field)
{
	return setting_parse_either(text, "desktop", "single", field);
}

static bool parse_repeat(const char *text, void *field)
{
	return setting_parse_whole(text, 0, 5000, field);
}

static bool parse_acceleration(const char *text, void *field)
{
	return setting_parse_number(text, -1, 1, field);
}

static bool parse_profile(const char *text, void *field)
{
	return setting_parse_either(text, "adaptive", "flat", field);
}

static const struct value_type toast_limit = {parse_toast_limit, "a whole number from 1 to 10000"};
static const struct value_type toast_order = {parse_toast_order, "fifo or fair"};
static const struct value_type timeout = {parse_timeout, "whole seconds from 0 (never) to 86400"};
static const struct value_type speed = {parse_speed, "a number from 0.1 to 10, or 0 for off"};
static const struct value_type score = {parse_score, "a whole number from -1000 to 1000"};
static const struct value_type mode = {parse_mode, "desktop or single"};
static const struct value_type repeat = {parse_repeat, "a whole number from 0 to 5000"};
static const struct value_type acceleration = {parse_acceleration,
                                               "a number from -1 to 1, such as 0.5"};
static const struct value_type profile = {parse_profile, "adaptive or flat"};

#define FIELD(name) offsetof(struct config, name)

static const struct setting settings[] = {
	{"toasts", "limit", &toast_limit, FIELD(toasts.limit)},
	{"toasts", "replace", &setting_boolean, FIELD(toasts.replace)},
	{"toasts", "order", &toast_order, FIELD(toasts.fair)},
	{"shell", "wallpaper", &setting_boolean, FIELD(shell.wallpaper)},
	{"shell", "bar", &setting_boolean, FIELD(shell.bar)},
	{"shell", "activities", &setting_boolean, FIELD(shell.activities)},
	{"shell", "clock", &setting_boolean, FIELD(shell.clock)},
	{"shell", "launcher", &setting_boolean, FIELD(shell.launcher)},
	{"shell", "notifications", &setting_boolean, FIELD(shell.notifications)},
	{"shell", "background", &setting_text, FIELD(shell.background)},
	{"shell", "command", &setting_text, FIELD(shell.command)},
	{"idle", "screen_off", &timeout, FIELD(idle.screen_off)},
	{"idle", "lock", &timeout, FIELD(idle.lock)},
	{"idle", "lock_command", &setting_text, FIELD(lock_command)},
	{"animation", "speed", &speed, FIELD(animation_speed)},
	{"importance", "oom_score_adj", &setting_boolean, FIELD(importance.oom_score_adj)},
	{"importance", "foreground", &score, FIELD(importance.scores[IMPORTANCE_FOREGROUND])},
	{"importance", "visible", &score, FIELD(importance.scores[IMPORTANCE_VISIBLE])},
	{"importance", "perceptible", &score, FIELD(importance.scores[IMPORTANCE_PERCEPTIBLE])},
	{"importance", "background", &score, FIELD(importance.scores[IMPORTANCE_BACKGROUND])},
	{"desktop", "mode", &mode, FIELD(single)},
	{"desktop", "xwayland", &setting_boolean, FIELD(xwayland)},
	{"input", "layout", &setting_name, FIELD(input.keymap.layout)},
	{"input", "variant", &setting_name, FIELD(input.keymap.variant)},
	{"input", "model", &setting_name, FIELD(input.keymap.model)},
	{"input", "options", &setting_text, FIELD(input.keymap.options)},
	{"input", "repeat_rate", &repeat, FIELD(input.repeat_rate)},
	{"input", "repeat_delay", &repeat, FIELD(input.repeat_delay)},
	{"input", "tap", &setting_boolean, FIELD(input.tap)},
	{"input", "natural_scroll", &setting_boolean, FIELD(input.natural_scroll)},
	{"input", "left_handed", &setting_boolean, FIELD(input.left_handed)},
	{"input", "acceleration", &acceleration, FIELD(input.acceleration)},
	{"input", "acceleration_profile", &profile, FIELD(input.flat)},
	{"input", "touch_output", &setting_name, FIELD(input.touch_output)},
	{0},
};

struct loader {
	struct config *config;
	int lines[COUNT(settings)];
};

static bool add_autostart(struct config *config, const char *command, char *cause, size_t size)
{
	char *copy = wl_array_add(&config->autostart, strlen(command) + 1);
	if (copy) {
		memcpy(copy, command, strlen(command) + 1);
	}
	snprintf(cause, size, "out of memory");
	return copy;
}

static void explain_section(const struct ini_file_entry *entry, char *cause, size_t size)
{
	const struct setting *elsewhere = entry->key ? setting_find(settings, NULL, entry->key) : NULL;
	if (elsewhere) {
		snprintf(cause, size, "%s belongs under [%s]", elsewhere->key, elsewhere->section);
		return;
	}
	if (entry->key) {
		snprintf(cause, size, "\"%.80s\" is in no section; the sections are: ", entry->key);
	} else {
		snprintf(cause, size, "unknown section [%.80s]; the sections are: ", entry->section);
	}
	for (const struct setting *row = settings; row->key; row++) {
		if (setting_find(settings, row->section, NULL) == row) {
			setting_list_name(cause, size, row->section);
		}
	}
	setting_list_name(cause, size, "keys, output NAME, autostart, grants");
}

static bool handle_entry(void *data, const struct ini_file_entry *entry, char *cause, size_t size)
{
	struct loader *loader = data;
	struct config *config = loader->config;
	const char *section = entry->section;
	if (strncasecmp(section, "output", 6) == 0 && strchr(" \t", section[6])) {
		return config_outputs_add(&config->outputs, entry, cause, size);
	}
	if (strcasecmp(section, "grants") == 0) {
		return config_grants_add(&config->grants, entry, cause, size);
	}
	if (strcasecmp(section, "keys") == 0) {
		return !entry->key || config_keys_add(&config->keys, entry, cause, size);
	}
	if (strcasecmp(section, "autostart") == 0) {
		return !entry->key || add_autostart(config, entry->value, cause, size);
	}
	if (setting_find(settings, section, NULL)) {
		return !entry->key || setting_store(settings, entry, config, loader->lines, cause, size);
	}
	explain_section(entry, cause, size);
	return false;
}

/* A variant means something only with its layout, so they are checked once both are known. */
static bool check_keymap(const struct loader *loader, const char *path, char *error, size_t size)
{
	const char *key = keymap_find_unknown(&loader->config->input.keymap);
	const struct setting *setting = key ? setting_find(settings, "input", key) : NULL;
	if (setting) {
		snprintf(error, size,
		         "%s:%d: xkb has no %s \"%s\"; its names are case-sensitive, and listed in "
		         "xkeyboard-config(7)",
		         path, loader->lines[setting - settings], key,
		         (char *)loader->config + setting->offset);
	}
	return !setting;
}

void config_init(struct config *config)
{
	*config = (struct config){
		.xwayland = true,
		.toasts = TOAST_SETTINGS_DEFAULT,
		.animation_speed = -1,
		.importance.scores = {[IMPORTANCE_VISIBLE] = 100,
	                          [IMPORTANCE_PERCEPTIBLE] = 200,
	                          [IMPORTANCE_BACKGROUND] = 900},
		.shell = {.wallpaper = true,
	              .bar = true,
	              .activities = true,
	              .clock = true,
	              .launcher = true,
	              .notifications = true},
		.input = {.repeat_rate = 25, .repeat_delay = 600, .tap = true},
	};
}

void config_finish(struct config *config)
{
	config_keys_finish(&config->keys);
	wl_array_release(&config->outputs);
	wl_array_release(&config->autostart);
	free(config->grants.rows);
}

bool config_load(struct config *config, struct config_file file, char *error, size_t size)
{
	struct loader loader = {config, {0}};
	config_init(config);
	if (!file.path || (file.optional && access(file.path, F_OK) != 0 && errno == ENOENT) ||
	    (ini_file_read(file.path, handle_entry, &loader, error, size) &&
	     check_keymap(&loader, file.path, error, size))) {
		return true;
	}
	config_finish(config);
	config_init(config);
	return false;
}

char *config_default_path(void)
{
	const char *base = getenv("XDG_CONFIG_HOME");
	const char *folder = "";
	if (!base || base[0] != '/') {
		base = getenv("HOME");
		folder = "/.config";
	}
	char *path = NULL;
	if (!base || !*base || asprintf(&path, "%s%s/fanlight/config.ini", base, folder) < 0) {
		return NULL;
	}
	return path;
}
