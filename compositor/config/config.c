#include "compositor/config/config.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "compositor/config/background.h"
#include "compositor/config/command.h"
#include "compositor/config/key_match.h"
#include "compositor/config/output_names.h"
#include "util/count.h"

static bool parse_toast_limit(const char *text, void *field)
{
	return setting_parse_whole(text, 1, 10000, field);
}

static bool parse_toast_order(const char *text, void *field)
{
	return setting_parse_either(text, "fifo", "fair", field);
}

static bool parse_rest(const char *text, void *ms)
{
	bool never = setting_is_named(text, "never") || setting_is_named(text, "off");
	bool valid = setting_timeout.parse(setting_is_named(text, "always") ? "0" : text, ms);
	*(int *)ms = never ? -1 : *(int *)ms;
	return valid;
}

static bool parse_speed(const char *text, void *field)
{
	return setting_parse_factor(text, 0.1, 10, field) ||
	       setting_parse_factor(strcasecmp(text, "off") == 0 ? "0" : text, 0, 0, field);
}

static bool parse_score(const char *text, void *field)
{
	return setting_parse_whole(text, -1000, 1000, field);
}

static bool parse_mode(const char *text, void *field)
{
	return setting_parse_either(text, "desktop", "single", field);
}

static bool parse_navigation(const char *text, void *field)
{
	static const char *const names[] = {
		[NAVIGATION_NONE] = "none",
		[NAVIGATION_GESTURES] = "gestures",
		[NAVIGATION_BUTTONS] = "buttons",
	};
	for (enum navigation_style style = 0; style < COUNT(names); style++) {
		if (setting_is_named(text, names[style])) {
			*(enum navigation_style *)field = style;
			return true;
		}
	}
	return false;
}

static bool parse_choice(const char *text, void *field)
{
	bool on = false;
	bool valid = setting_boolean.parse(text, &on);
	*(int *)field = on;
	return valid;
}

static bool parse_choice_or_auto(const char *text, void *field)
{
	*(int *)field = -1;
	return setting_is_named(text, "auto") || parse_choice(text, field);
}

static bool parse_accessibility(const char *text, void *field)
{
	bool on = false, automatic = setting_is_named(text, "auto");
	bool valid = automatic || setting_boolean.parse(text, &on);
	*(enum screen_reading *)field = automatic ? SCREEN_READING_AUTO
	                                : on      ? SCREEN_READING_ON
	                                          : SCREEN_READING_OFF;
	return valid;
}

static bool parse_text_scale(const char *text, void *field)
{
	return setting_parse_factor(text, 0.75, 2, field);
}

static bool parse_repeat(const char *text, void *field)
{
	return setting_parse_whole(text, 0, 5000, field);
}

static bool parse_delay(const char *text, void *field)
{
	return setting_parse_duration(text, 1, 5000, field);
}

static bool parse_acceleration(const char *text, void *field)
{
	return setting_parse_number(text, -1, 1, field);
}

static bool parse_profile(const char *text, void *field)
{
	return setting_parse_either(text, "adaptive", "flat", field);
}

static bool parse_calm_text(const char *text, void *field)
{
	size_t size = sizeof((struct kiosk_config){0}.text);
	return (size_t)snprintf(field, size, "%s", text) < size;
}

static const struct value_type calm_text = {parse_calm_text, "shorter than 1024 bytes"};
static const struct value_type toast_limit = {parse_toast_limit, "a whole number from 1 to 10000"};
static const struct value_type toast_order = {parse_toast_order, "fifo or fair"};
static const struct value_type rest = {parse_rest,
                                       "whole seconds from 0 (always) to 86400, or never"};
static const struct value_type speed = {parse_speed, "a number from 0.1 to 10, or 0 for off"};
static const struct value_type score = {parse_score, "a whole number from -1000 to 1000"};
static const struct value_type mode = {parse_mode, "desktop or single"};
static const struct value_type navigation = {parse_navigation, "gestures, buttons or none"};
static const struct value_type choice = {parse_choice, "true or false"};
static const struct value_type choice_or_auto = {parse_choice_or_auto, "auto, true or false"};
static const struct value_type accessibility = {parse_accessibility, "auto, true or false"};
static const struct value_type text_scale = {parse_text_scale, "a number from 0.75 to 2"};
static const struct value_type repeat = {parse_repeat, "a whole number from 0 to 5000"};
static const struct value_type delay = {parse_delay, "whole milliseconds from 0 to 5000"};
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
	{"shell", "icon_theme", &setting_text, FIELD(shell.icon_theme)},
	{"shell", "battery", &setting_boolean, FIELD(shell.battery)},
	{"shell", "power_menu", &setting_boolean, FIELD(shell.power_menu)},
	{"shell", "narrow", &choice_or_auto, FIELD(shell.narrow)},
	{"shell", "accessibility", &accessibility, FIELD(shell.accessibility)},
	{"shell", "text_scale", &text_scale, FIELD(shell.text_scale)},
	{"shell", "command", &setting_text, FIELD(shell.command)},
	{"idle", "screen_off", &setting_timeout, FIELD(idle.screen_off)},
	{"idle", "lock", &setting_timeout, FIELD(idle.lock)},
	{"idle", "lock_command", &setting_text, FIELD(lock_command)},
	{"rotation", "sensor", &setting_boolean, FIELD(rotation.sensor)},
	{"rotation", "locked", &setting_boolean, FIELD(rotation.locked)},
	{"rotation", "output", &output_names_type, FIELD(rotation.output)},
	{"animation", "speed", &speed, FIELD(animation_speed)},
	{"graphics", "plain_pixman", &setting_boolean, FIELD(plain_pixman)},
	{"importance", "oom_score_adj", &setting_boolean, FIELD(importance.oom_score_adj)},
	{"importance", "foreground", &score, FIELD(importance.scores[IMPORTANCE_FOREGROUND])},
	{"importance", "visible", &score, FIELD(importance.scores[IMPORTANCE_VISIBLE])},
	{"importance", "perceptible", &score, FIELD(importance.scores[IMPORTANCE_PERCEPTIBLE])},
	{"importance", "background", &score, FIELD(importance.scores[IMPORTANCE_BACKGROUND])},
	{"desktop", "mode", &mode, FIELD(single)},
	{"desktop", "navigation", &navigation, FIELD(navigation)},
	{"desktop", "remember_places", &choice, FIELD(remember_places)},
	{"desktop", "xwayland", &setting_boolean, FIELD(xwayland)},
	{"kiosk", "locked", &setting_boolean, FIELD(kiosk.locked)},
	{"kiosk", "background", &setting_text, FIELD(kiosk.background)},
	{"kiosk", "text", &calm_text, FIELD(kiosk.text)},
	{"input", "layout", &setting_name, FIELD(input.keymap.layout)},
	{"input", "variant", &setting_name, FIELD(input.keymap.variant)},
	{"input", "model", &setting_name, FIELD(input.keymap.model)},
	{"input", "options", &setting_text, FIELD(input.keymap.options)},
	{"input", "repeat_rate", &repeat, FIELD(input.repeat_rate)},
	{"input", "repeat_delay", &delay, FIELD(input.repeat_delay)},
	{"input", "tap", &setting_boolean, FIELD(input.tap)},
	{"input", "natural_scroll", &setting_boolean, FIELD(input.natural_scroll)},
	{"input", "left_handed", &setting_boolean, FIELD(input.left_handed)},
	{"input", "acceleration", &acceleration, FIELD(input.acceleration)},
	{"input", "acceleration_profile", &profile, FIELD(input.flat)},
	{"input", "hide_cursor", &rest, FIELD(input.hide_cursor)},
	{"input", "touch_output", &output_names_type, FIELD(input.touch_output)},
	{0},
};

struct loader {
	struct config *config;
	struct ini_file_place places[COUNT(settings)];
};

static struct ini_file_place place_of(const struct loader *loader, const char *section,
                                      const char *key)
{
	return loader->places[setting_find(settings, section, key) - settings];
}

static bool add_setting(struct loader *loader, const struct ini_file_entry *entry, char *cause,
                        size_t size)
{
	if (!setting_store(settings, entry, loader->config, loader->places, cause, size)) {
		return false;
	}
	size_t field = setting_find(settings, entry->section, entry->key)->offset;
	if (field == FIELD(lock_command) || field == FIELD(shell.command)) {
		command_review(entry->value, entry, &loader->config->warnings);
	}
	return true;
}

static bool add_key(struct config *config, const struct ini_file_entry *entry, char *cause,
                    size_t size)
{
	return config_keys_add(&config->keys, entry, &config->warnings, cause, size);
}

static bool add_output(struct config *config, const struct ini_file_entry *entry, char *cause,
                       size_t size)
{
	return config_outputs_add(&config->outputs, entry, &config->warnings, cause, size);
}

static bool add_touch(struct config *config, const struct ini_file_entry *entry, char *cause,
                      size_t size)
{
	return config_touch_add(&config->touch, entry, cause, size);
}

static bool add_autostart(struct config *config, const struct ini_file_entry *entry, char *cause,
                          size_t size)
{
	return config_autostart_add(&config->autostart, entry, &config->warnings, cause, size);
}

static bool add_app(struct config *config, const struct ini_file_entry *entry, char *cause,
                    size_t size)
{
	return config_apps_add(&config->apps, entry, &config->warnings, cause, size);
}

static bool add_grant(struct config *config, const struct ini_file_entry *entry, char *cause,
                      size_t size)
{
	return config_grants_add(&config->grants, entry, &config->warnings, cause, size);
}

static bool add_rule(struct config *config, const struct ini_file_entry *entry, char *cause,
                     size_t size)
{
	return config_rules_add(&config->rules, entry, &config->warnings, cause, size);
}

/* The sections that read their own keys. One with a NAME gets its headings too. */
static const struct section {
	const char *heading;
	bool (*add)(struct config *config, const struct ini_file_entry *entry, char *cause,
	            size_t size);
} sections[] = {
	{"keys", add_key},         {"output NAME", add_output}, {"autostart", add_autostart},
	{"grants", add_grant},     {"rule NAME", add_rule},     {"app NAME", add_app},
	{"touch NAME", add_touch},
};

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
	for (size_t i = 0; i < COUNT(sections); i++) {
		setting_list_name(cause, size, sections[i].heading);
	}
}

static bool add_entry(struct loader *loader, const struct ini_file_entry *entry, char *cause,
                      size_t size)
{
	for (const struct section *section = sections; section < sections + COUNT(sections);
	     section++) {
		size_t length = strcspn(section->heading, " ");
		bool named = section->heading[length];
		if (strncasecmp(entry->section, section->heading, length) == 0 &&
		    strchr(named ? " " : "", entry->section[length])) {
			return !(entry->key || named) || section->add(loader->config, entry, cause, size);
		}
	}
	if (setting_find(settings, entry->section, NULL)) {
		return !entry->key || add_setting(loader, entry, cause, size);
	}
	explain_section(entry, cause, size);
	return false;
}

static bool handle_entry(void *loader, const struct ini_file_entry *entry, char *cause, size_t size)
{
	char section[CONFIG_TEXT_SIZE];
	ini_file_level_blanks(entry->section, section, sizeof(section));
	struct ini_file_entry leveled = *entry;
	leveled.section = section;
	return add_entry(loader, &leveled, cause, size);
}

/* A variant means something only with its layout, so they are checked once both are known. */
static bool check_keymap(struct loader *loader, const char *path, char *error, size_t size)
{
	struct keymap_names *names = &loader->config->input.keymap;
	struct ini_file_place layout = place_of(loader, "input", "layout");
	if (layout.path == path && place_of(loader, "input", "variant").path != path) {
		names->variant[0] = '\0';
	}
	const char *key = keymap_find_unknown(names);
	if (key) {
		struct ini_file_place place = place_of(loader, "input", key);
		snprintf(error, size,
		         "%s:%d: xkb has no %s \"%s\"; its names are case-sensitive, and listed in "
		         "xkeyboard-config(7)",
		         place.path ? place.path : path, place.line, key,
		         (char *)loader->config + setting_find(settings, "input", key)->offset);
	}
	return !key;
}

static void review_keyboard(const struct loader *loader)
{
	struct config *config = loader->config;
	const struct keymap_names *names = &config->input.keymap;
	if (*names->variant && !*names->layout) {
		warnings_add(&config->warnings, SEVERITY_WARNING, place_of(loader, "input", "variant"),
		             "variant has no effect unless layout is set too");
	}
	if (*names->model && !keymap_has_model(names->model)) {
		warnings_add(&config->warnings, SEVERITY_WARNING, place_of(loader, "input", "model"),
		             "xkb has no model \"%s\"; xkeyboard-config(7) lists them", names->model);
	}
	struct xkb_keymap *keymap = config->keys.bindings.size > 0 ? keymap_compile(names) : NULL;
	if (keymap) {
		key_match_review(&config->keys, !config->kiosk.locked, keymap, &config->warnings);
		xkb_keymap_unref(keymap);
	}
}

static void review_background(const struct loader *loader)
{
	const struct shell_config *shell = &loader->config->shell;
	const char *flaw = background_find_flaw(shell->background);
	/* Another shell may read other kinds of picture. */
	enum severity severity = flaw && !*shell->command ? SEVERITY_WARNING : SEVERITY_NOTE;
	if (flaw || (*shell->background && !shell->wallpaper)) {
		warnings_add(&loader->config->warnings, severity, place_of(loader, "shell", "background"),
		             "the background %.200s cannot be shown: %s", shell->background,
		             flaw ? flaw : "wallpaper is false");
	}
}

static void review_calm_screen(const struct loader *loader)
{
	const char *background = loader->config->kiosk.background;
	const char *flaw = background_find_flaw(background);
	if (flaw) {
		warnings_add(&loader->config->warnings, SEVERITY_WARNING,
		             place_of(loader, "kiosk", "background"),
		             "the background %.200s cannot be shown: %s", background, flaw);
	}
}

/* The settings that `locked` stands for, whatever their own lines say. The rest is the policy's. */
static void lock_down(struct config *config)
{
	config->single = true;
	config->shell.bar = config->shell.launcher = config->shell.power_menu = false;
	config_keys_lock_down(&config->keys, &config->warnings);
}

/* Lines that wait for a switch which is off. */
static void review_switches(const struct loader *loader)
{
	struct config *config = loader->config;
	for (const struct setting *row = settings; row->key; row++) {
		struct ini_file_place place = loader->places[row - settings];
		if (row->type == &score && place.path &&
		    !place_of(loader, "importance", "oom_score_adj").path) {
			warnings_add(&config->warnings, SEVERITY_NOTE, place,
			             "%s has no effect without oom_score_adj = true", row->key);
		}
	}
	const struct key_binding *binding;
	wl_array_for_each (binding, &config->keys.bindings) {
		if (binding->action == ACTION_LAUNCHER && !(config->shell.launcher && config->shell.bar)) {
			warnings_add(&config->warnings, SEVERITY_NOTE, binding->place,
			             "there is no launcher while the shell's launcher or bar is false");
		}
	}
}

void config_init(struct config *config)
{
	*config = (struct config){
		.xwayland = true,
		.remember_places = -1,
		.toasts = TOAST_SETTINGS_DEFAULT,
		.animation_speed = -1,
		.importance.scores = {[IMPORTANCE_VISIBLE] = 100,
	                          [IMPORTANCE_PERCEPTIBLE] = 200,
	                          [IMPORTANCE_BACKGROUND] = 900},
		.shell = {.wallpaper = true,
	              .accessibility = SCREEN_READING_AUTO,
	              .text_scale = 1,
	              .narrow = -1,
	              .bar = true,
	              .activities = true,
	              .clock = true,
	              .launcher = true,
	              .battery = true,
	              .power_menu = true,
	              .notifications = true},
		.input = {.repeat_rate = 25, .repeat_delay = 600, .tap = true, .hide_cursor = -1},
	};
}

void config_finish(struct config *config)
{
	config_keys_finish(&config->keys);
	wl_array_release(&config->outputs);
	wl_array_release(&config->apps);
	wl_array_release(&config->touch);
	config_autostart_finish(&config->autostart);
	warnings_finish(&config->warnings);
	free(config->grants.rows);
	config_rules_finish(&config->rules);
}

/* Reads those that are not `skipped`. Returns the index of the one with an error, or -1. */
static int read_files(struct loader *loader, const struct config_files *files, char *error,
                      size_t size)
{
	for (int i = 0; i < files->count; i++) {
		const char *path = files->list[i].path;
		if (!loader->config->skipped[i] && !config_files_is_absent(&files->list[i]) &&
		    !(ini_file_read(path, handle_entry, loader, error, size) &&
		      check_keymap(loader, path, error, size))) {
			return i;
		}
	}
	return -1;
}

bool config_load(struct config *config, const struct config_files *files,
                 const struct config *running, char *error, size_t size)
{
	struct warnings of_skipped = {0};
	bool skipped[CONFIG_MAX_FILES] = {0};
	struct loader loader;
	for (;;) {
		loader = (struct loader){.config = config};
		config_init(config);
		memcpy(config->skipped, skipped, sizeof(skipped));
		if (!config_rules_add_built_in(&config->rules, &config->warnings)) {
			snprintf(error, size, "out of memory");
			warnings_finish(&of_skipped);
			config_finish(config);
			config_init(config);
			return false;
		}
		int bad = read_files(&loader, files, error, size);
		if (bad < 0) {
			break;
		}
		config_finish(config);
		if (!files->list[bad].system || (running && !running->skipped[bad])) {
			warnings_finish(&of_skipped);
			config_init(config);
			return false;
		}
		skipped[bad] = true;
		warnings_add(&of_skipped, SEVERITY_WARNING, (struct ini_file_place){0}, "%s", error);
	}
	const struct warning *warning;
	wl_array_for_each (warning, &of_skipped.list) {
		warnings_add(&config->warnings, SEVERITY_WARNING, warning->place,
		             "%s; the whole file is skipped", warning->text);
	}
	warnings_finish(&of_skipped);
	config->input.touch_output_place = place_of(&loader, "input", "touch_output");
	if (config->kiosk.locked) {
		lock_down(config);
	}
	review_calm_screen(&loader);
	config_apps_review(&config->apps, &config->warnings);
	config->rotation.output_place = place_of(&loader, "rotation", "output");
	review_keyboard(&loader);
	review_background(&loader);
	review_switches(&loader);
	config_rules_review(&config->rules, &config->warnings);
	return true;
}

void config_review_outputs(struct config *config, const char *present, bool running)
{
	const struct input_config *input = &config->input;
	if (*input->touch_output) {
		output_names_review(input->touch_output, input->touch_output_place, present, running,
		                    &config->warnings);
	}
	config_apps_review_outputs(&config->apps, present, running, &config->warnings);
	if (*config->rotation.output) {
		output_names_review(config->rotation.output, config->rotation.output_place, present,
		                    running, &config->warnings);
	}
	config_touch_review(&config->touch, present, running, &config->warnings);
	config_rules_review_outputs(&config->rules, present, running, &config->warnings);
	config_outputs_review(&config->outputs, present, running, &config->warnings);
}
