#include "compositor/config/config.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "compositor/config/ini_file.h"

/* A kind of value: how to store it in its field, and how to describe it to someone who erred. */
struct value_type {
	bool (*parse)(const char *text, void *field);
	const char *allowed;
};

static bool parse_whole(const char *text, int low, int high, int *field)
{
	char *end = NULL;
	long number = strtol(text, &end, 10);
	if (end == text || *end || number < low || number > high) {
		return false;
	}
	*field = (int)number;
	return true;
}

static bool parse_toast_limit(const char *text, void *field)
{
	return parse_whole(text, 1, 10000, field);
}

static bool parse_timeout(const char *text, void *ms)
{
	int seconds = 0;
	bool valid = parse_whole(text, 0, 86400, &seconds);
	*(int *)ms = seconds * 1000;
	return valid;
}

static bool parse_speed(const char *text, void *field)
{
	char *end = NULL;
	double speed = strtod(text, &end);
	*(double *)field = speed;
	return end != text && !*end && (speed == 0 || (speed >= 0.1 && speed <= 10));
}

static bool parse_score(const char *text, void *field)
{
	return parse_whole(text, -1000, 1000, field);
}

static bool parse_either(const char *text, const char *no, const char *yes, bool *field)
{
	*field = strcasecmp(text, yes) == 0;
	return *field || strcasecmp(text, no) == 0;
}

static bool parse_boolean(const char *text, void *field)
{
	return parse_either(text, "false", "true", field) || parse_either(text, "no", "yes", field) ||
	       parse_either(text, "off", "on", field) || parse_either(text, "0", "1", field);
}

static bool parse_toast_order(const char *text, void *field)
{
	return parse_either(text, "fifo", "fair", field);
}

static bool parse_text(const char *text, void *field)
{
	return snprintf(field, CONFIG_TEXT_SIZE, "%s", text) < CONFIG_TEXT_SIZE;
}

static const struct value_type any_text = {parse_text, "shorter than 2048 bytes"};
static const struct value_type boolean = {parse_boolean, "true or false"};
static const struct value_type score = {parse_score, "a whole number from -1000 to 1000"};
static const struct value_type timeout = {parse_timeout, "whole seconds from 0 (never) to 86400"};
static const struct value_type speed = {parse_speed, "a number from 0.1 to 10, or 0 for off"};
static const struct value_type toast_limit = {parse_toast_limit, "a whole number from 1 to 10000"};
static const struct value_type toast_order = {parse_toast_order, "fifo or fair"};

#define SCORE_OF(level) offsetof(struct config, importance.scores[IMPORTANCE_##level])

/* The keys of a section stand together. */
static const struct setting {
	const char *section;
	const char *key;
	const struct value_type *type;
	size_t offset;
} settings[] = {
	{"toasts", "limit", &toast_limit, offsetof(struct config, toasts.limit)},
	{"toasts", "replace", &boolean, offsetof(struct config, toasts.replace)},
	{"toasts", "order", &toast_order, offsetof(struct config, toasts.fair)},
	{"shell", "wallpaper", &boolean, offsetof(struct config, shell.wallpaper)},
	{"shell", "bar", &boolean, offsetof(struct config, shell.bar)},
	{"shell", "activities", &boolean, offsetof(struct config, shell.activities)},
	{"shell", "clock", &boolean, offsetof(struct config, shell.clock)},
	{"shell", "launcher", &boolean, offsetof(struct config, shell.launcher)},
	{"shell", "notifications", &boolean, offsetof(struct config, shell.notifications)},
	{"shell", "background", &any_text, offsetof(struct config, shell.background)},
	{"shell", "command", &any_text, offsetof(struct config, shell.command)},
	{"idle", "screen_off", &timeout, offsetof(struct config, idle.screen_off)},
	{"idle", "lock", &timeout, offsetof(struct config, idle.lock)},
	{"idle", "lock_command", &any_text, offsetof(struct config, lock_command)},
	{"animation", "speed", &speed, offsetof(struct config, animation_speed)},
	{"displays", "private", &any_text, offsetof(struct config, private_displays)},
	{"importance", "oom_score_adj", &boolean, offsetof(struct config, importance.oom_score_adj)},
	{"importance", "foreground", &score, SCORE_OF(FOREGROUND)},
	{"importance", "visible", &score, SCORE_OF(VISIBLE)},
	{"importance", "perceptible", &score, SCORE_OF(PERCEPTIBLE)},
	{"importance", "background", &score, SCORE_OF(BACKGROUND)},
};

#define SETTING_COUNT (sizeof(settings) / sizeof(settings[0]))

struct loader {
	struct config config;
	int set_on_line[SETTING_COUNT];
};

/* A NULL section or key matches any. */
static const struct setting *find_setting(const char *section, const char *key)
{
	for (size_t i = 0; i < SETTING_COUNT; i++) {
		if ((!section || strcasecmp(section, settings[i].section) == 0) &&
		    (!key || strcasecmp(key, settings[i].key) == 0)) {
			return &settings[i];
		}
	}
	return NULL;
}

/* Appends the keys of `section` to `text`, or all sections if it is NULL. */
static void append_names(const char *section, char *text, size_t size)
{
	const char *separator = "";
	for (size_t i = 0; i < SETTING_COUNT; i++) {
		const struct setting *setting = &settings[i];
		bool listed = section ? strcasecmp(section, setting->section) == 0
		                      : find_setting(setting->section, NULL) == setting;
		if (listed) {
			size_t used = strlen(text);
			snprintf(text + used, size - used, "%s%s", separator,
			         section ? setting->key : setting->section);
			separator = ", ";
		}
	}
	if (!section) {
		size_t used = strlen(text);
		snprintf(text + used, size - used, ", grants");
	}
}

static void explain_unknown(const struct ini_file_entry *entry, char *cause, size_t size)
{
	const struct setting *elsewhere = find_setting(NULL, entry->key);
	if (!entry->key) {
		snprintf(cause, size, "unknown section [%.80s]; the sections are: ", entry->section);
		append_names(NULL, cause, size);
	} else if (elsewhere) {
		snprintf(cause, size, "%s belongs under [%s]", elsewhere->key, elsewhere->section);
	} else if (!*entry->section) {
		snprintf(cause, size, "\"%.80s\" is in no section; the sections are: ", entry->key);
		append_names(NULL, cause, size);
	} else {
		snprintf(cause, size, "unknown key \"%.80s\"; the keys of [%s] are: ", entry->key,
		         entry->section);
		append_names(entry->section, cause, size);
	}
}

static bool handle_entry(void *data, const struct ini_file_entry *entry, char *cause, size_t size)
{
	struct loader *loader = data;
	if (strcasecmp(entry->section, "grants") == 0) {
		return config_grants_add(&loader->config.grants, entry, cause, size);
	}
	const struct setting *setting = find_setting(entry->section, entry->key);
	if (!setting) {
		explain_unknown(entry, cause, size);
		return false;
	}
	if (!entry->key) {
		return true;
	}

	int *line = &loader->set_on_line[setting - settings];
	if (*line != 0) {
		snprintf(cause, size, "%s is already set on line %d", setting->key, *line);
		return false;
	}
	*line = entry->line;

	if (!setting->type->parse(entry->value, (char *)&loader->config + setting->offset)) {
		snprintf(cause, size, "%s must be %s, not \"%.80s\"", setting->key, setting->type->allowed,
		         entry->value);
		return false;
	}
	return true;
}

void config_init(struct config *config)
{
	*config = (struct config){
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
	};
}

bool config_load(struct config *config, const char *path, char *error, size_t size)
{
	struct loader loader = {0};
	config_init(&loader.config);
	if (!ini_file_read(path, handle_entry, &loader, error, size)) {
		return false;
	}
	*config = loader.config;
	return true;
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
