#include "compositor/config/config_keys.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <wlr/types/wlr_keyboard.h>

#include "compositor/config/command.h"
#include "compositor/config/setting.h"
#include "policy/base/limit.h"
#include "util/count.h"

#define CONSOLES 63

#define SHIFT WLR_MODIFIER_SHIFT
#define ALT WLR_MODIFIER_ALT
#define SUPER WLR_MODIFIER_LOGO

static const char *const action_names[] = {
	[ACTION_NONE] = "none",
	[ACTION_EXEC] = "exec COMMAND",
	[ACTION_TERMINAL] = "terminal",
	[ACTION_LAUNCHER] = "launcher",
	[ACTION_NOTIFICATIONS] = "notifications",
	[ACTION_SCREENSHOT] = "screenshot",
	[ACTION_BAR] = "bar",
	[ACTION_LOCK] = "lock",
	[ACTION_QUIT] = "quit",
	[ACTION_CONSOLE] = "console N",
	[ACTION_POWER_MENU] = "power_menu",
	[ACTION_POWER] = "power",
	[ACTION_NEXT] = "next",
	[ACTION_PREVIOUS] = "previous",
	[ACTION_OVERVIEW] = "overview",
	[ACTION_BACK] = "back",
	[ACTION_HOME] = "home",
	[ACTION_CLOSE] = "close",
	[ACTION_MINIMIZE] = "minimize",
	[ACTION_MAXIMIZE] = "maximize",
	[ACTION_RESTORE] = "restore",
	[ACTION_FULLSCREEN] = "fullscreen",
	[ACTION_SNAP_LEFT] = "snap_left",
	[ACTION_SNAP_RIGHT] = "snap_right",
	[ACTION_PIN] = "pin",
	[ACTION_MENU] = "menu",
	[ACTION_WORKSPACE] = "workspace N",
	[ACTION_MOVE_TO_WORKSPACE] = "move_to_workspace N",
	[ACTION_HELP] = "help",
	[ACTION_VOLUME_UP] = "volume_up",
	[ACTION_VOLUME_DOWN] = "volume_down",
	[ACTION_MUTE] = "mute",
	[ACTION_MUTE_MICROPHONE] = "mute_microphone",
	[ACTION_BRIGHTNESS_UP] = "brightness_up",
	[ACTION_BRIGHTNESS_DOWN] = "brightness_down",
	[ACTION_PLAY_PAUSE] = "play_pause",
	[ACTION_STOP_PLAYING] = "stop_playing",
	[ACTION_NEXT_TRACK] = "next_track",
	[ACTION_PREVIOUS_TRACK] = "previous_track",
};

static const struct key_binding defaults[] = {
	{{SUPER, XKB_KEY_Return}, .action = ACTION_TERMINAL},
	{{SUPER, XKB_KEY_space}, .action = ACTION_LAUNCHER},
	{{SUPER, XKB_KEY_n}, .action = ACTION_NOTIFICATIONS},
	{{0, XKB_KEY_Print}, .action = ACTION_SCREENSHOT},
	{{SUPER, XKB_KEY_b}, .action = ACTION_BAR},
	{{SUPER, XKB_KEY_l}, .action = ACTION_LOCK},
	{{SUPER | SHIFT, XKB_KEY_e}, .action = ACTION_QUIT},
	{{WLR_MODIFIER_CTRL | ALT, XKB_KEY_Delete}, .action = ACTION_POWER_MENU},
	{{ALT, XKB_KEY_Tab}, .action = ACTION_NEXT},
	{{ALT | SHIFT, XKB_KEY_Tab}, .action = ACTION_PREVIOUS},
	{{SUPER, XKB_KEY_Tab}, .action = ACTION_OVERVIEW},
	{{SUPER, XKB_KEY_q}, .action = ACTION_CLOSE},
	{{ALT, XKB_KEY_F4}, .action = ACTION_CLOSE},
	{{SUPER, XKB_KEY_h}, .action = ACTION_MINIMIZE},
	{{SUPER, XKB_KEY_Up}, .action = ACTION_MAXIMIZE},
	{{SUPER, XKB_KEY_Down}, .action = ACTION_RESTORE},
	{{SUPER, XKB_KEY_f}, .action = ACTION_FULLSCREEN},
	{{SUPER, XKB_KEY_Left}, .action = ACTION_SNAP_LEFT},
	{{SUPER, XKB_KEY_Right}, .action = ACTION_SNAP_RIGHT},
	{{SUPER, XKB_KEY_p}, .action = ACTION_PIN},
	{{ALT, XKB_KEY_space}, .action = ACTION_MENU},
	{{SUPER, XKB_KEY_1}, .action = ACTION_WORKSPACE, .workspace = 1},
	{{SUPER, XKB_KEY_2}, .action = ACTION_WORKSPACE, .workspace = 2},
	{{SUPER, XKB_KEY_3}, .action = ACTION_WORKSPACE, .workspace = 3},
	{{SUPER, XKB_KEY_4}, .action = ACTION_WORKSPACE, .workspace = 4},
	{{SUPER, XKB_KEY_5}, .action = ACTION_WORKSPACE, .workspace = 5},
	{{SUPER, XKB_KEY_6}, .action = ACTION_WORKSPACE, .workspace = 6},
	{{SUPER, XKB_KEY_7}, .action = ACTION_WORKSPACE, .workspace = 7},
	{{SUPER, XKB_KEY_8}, .action = ACTION_WORKSPACE, .workspace = 8},
	{{SUPER, XKB_KEY_9}, .action = ACTION_WORKSPACE, .workspace = 9},
	{{SUPER | SHIFT, XKB_KEY_1}, .action = ACTION_MOVE_TO_WORKSPACE, .workspace = 1},
	{{SUPER | SHIFT, XKB_KEY_2}, .action = ACTION_MOVE_TO_WORKSPACE, .workspace = 2},
	{{SUPER | SHIFT, XKB_KEY_3}, .action = ACTION_MOVE_TO_WORKSPACE, .workspace = 3},
	{{SUPER | SHIFT, XKB_KEY_4}, .action = ACTION_MOVE_TO_WORKSPACE, .workspace = 4},
	{{SUPER | SHIFT, XKB_KEY_5}, .action = ACTION_MOVE_TO_WORKSPACE, .workspace = 5},
	{{SUPER | SHIFT, XKB_KEY_6}, .action = ACTION_MOVE_TO_WORKSPACE, .workspace = 6},
	{{SUPER | SHIFT, XKB_KEY_7}, .action = ACTION_MOVE_TO_WORKSPACE, .workspace = 7},
	{{SUPER | SHIFT, XKB_KEY_8}, .action = ACTION_MOVE_TO_WORKSPACE, .workspace = 8},
	{{SUPER | SHIFT, XKB_KEY_9}, .action = ACTION_MOVE_TO_WORKSPACE, .workspace = 9},
	{{SUPER, XKB_KEY_slash}, .action = ACTION_HELP},
	{{SUPER, XKB_KEY_F1}, .action = ACTION_HELP}, /* for layouts where a slash is Shift+7 */
	{{0, XKB_KEY_XF86AudioRaiseVolume}, .action = ACTION_VOLUME_UP},
	{{0, XKB_KEY_XF86AudioLowerVolume}, .action = ACTION_VOLUME_DOWN},
	{{0, XKB_KEY_XF86AudioMute}, .action = ACTION_MUTE},
	{{0, XKB_KEY_XF86AudioMicMute}, .action = ACTION_MUTE_MICROPHONE},
	{{0, XKB_KEY_XF86MonBrightnessUp}, .action = ACTION_BRIGHTNESS_UP},
	{{0, XKB_KEY_XF86MonBrightnessDown}, .action = ACTION_BRIGHTNESS_DOWN},
	{{0, XKB_KEY_XF86AudioPlay}, .action = ACTION_PLAY_PAUSE},
	{{0, XKB_KEY_XF86AudioPause}, .action = ACTION_PLAY_PAUSE},
	{{0, XKB_KEY_XF86AudioStop}, .action = ACTION_STOP_PLAYING},
	{{0, XKB_KEY_XF86AudioNext}, .action = ACTION_NEXT_TRACK},
	{{0, XKB_KEY_XF86AudioPrev}, .action = ACTION_PREVIOUS_TRACK},
};

const char *config_keys_name(enum action action)
{
	return action < COUNT(action_names) ? action_names[action] : NULL;
}

static bool parse_number(enum action action, const char *text, int high, int *number, char *cause,
                         size_t size)
{
	ini_file_next_word(&text);
	snprintf(cause, size, "in `%s`, N is a whole number from 1 to %d, not \"%.80s\"",
	         action_names[action], high, text);
	return setting_parse_whole(text, 1, high, number);
}

static bool parse_action(struct key_binding *binding, const char *text, char *cause, size_t size)
{
	const char *word = text, *command = text + ini_file_next_word(&word);
	char name[CONFIG_NAME_SIZE];
	snprintf(name, sizeof(name), "%.*s", (int)(command - text), text);
	bool moves = setting_is_named(name, "move_to_workspace");
	if (moves || setting_is_named(name, "workspace")) {
		binding->action = moves ? ACTION_MOVE_TO_WORKSPACE : ACTION_WORKSPACE;
		return parse_number(binding->action, command, LIMIT_WORKSPACES, &binding->workspace, cause,
		                    size);
	}
	if (setting_is_named(name, "console")) {
		binding->action = ACTION_CONSOLE;
		return parse_number(binding->action, command, CONSOLES, &binding->console, cause, size);
	}
	if (command == text + 4 && strncasecmp(text, "exec", 4) == 0 && ini_file_next_word(&command)) {
		binding->action = ACTION_EXEC;
		binding->command = strdup(command);
		snprintf(cause, size, "out of memory");
		return binding->command;
	}
	snprintf(cause, size, "unknown action \"%.80s\"; the actions are: ", text);
	for (binding->action = 0; binding->action < COUNT(action_names); binding->action++) {
		if (setting_is_named(text, action_names[binding->action])) {
			return true;
		}
		setting_list_name(cause, size, action_names[binding->action]);
	}
	return false;
}

/* Its index, or `count`. */
static size_t find(const struct key_binding *bindings, size_t count, struct key_combination keys)
{
	size_t i = 0;
	while (i < count && (bindings[i].keys.modifiers != keys.modifiers ||
	                     bindings[i].keys.keysym != keys.keysym)) {
		i++;
	}
	return i;
}

static struct key_binding *find_own(const struct config_keys *keys,
                                    struct key_combination combination)
{
	struct key_binding *bindings = keys->bindings.data;
	size_t count = keys->bindings.size / sizeof(*bindings), i = find(bindings, count, combination);
	return i < count ? &bindings[i] : NULL;
}

static bool set_defaults(struct config_keys *keys, const struct ini_file_entry *entry,
                         struct warnings *warnings, char *cause, size_t size)
{
	if (keys->defaults_place.path == entry->place.path) {
		warnings_add(warnings, SEVERITY_WARNING, keys->defaults_place,
		             "defaults is set again on line %d, which counts", entry->place.line);
	}
	keys->defaults_place = entry->place;
	bool wanted = false, valid = setting_boolean.parse(entry->value, &wanted);
	keys->no_defaults = !wanted;
	snprintf(cause, size, "defaults must be true or false, not \"%.80s\"", entry->value);
	return valid;
}

static bool add_binding(struct config_keys *keys, const struct ini_file_entry *entry,
                        struct warnings *warnings, char *cause, size_t size)
{
	struct key_binding binding = {.place = entry->place};
	char typed[CONFIG_TEXT_SIZE];
	ini_file_level_blanks(entry->key, typed, sizeof(typed));
	if (!key_names_parse(typed, &binding.keys, cause, size)) {
		return false;
	}
	struct key_binding *slot = find_own(keys, binding.keys);
	if (slot && slot->place.path == entry->place.path) {
		snprintf(cause, size, "%.80s is already set on line %d", entry->key, slot->place.line);
		return false;
	}
	if (slot) {
		free(slot->command);
	} else if (!(slot = wl_array_add(&keys->bindings, sizeof(binding)))) {
		snprintf(cause, size, "out of memory");
		return false;
	}
	*slot = binding;
	if (!parse_action(slot, entry->value, cause, size)) {
		return false;
	}
	if (slot->command) {
		command_review(slot->command, entry, warnings);
	}
	return true;
}

bool config_keys_add(struct config_keys *keys, const struct ini_file_entry *entry,
                     struct warnings *warnings, char *cause, size_t size)
{
	if (strcasecmp(entry->key, "defaults") == 0) {
		return set_defaults(keys, entry, warnings, cause, size);
	}
	/* In `Ctrl+= = close`, the line was split at the key. */
	struct ini_file_entry mended = *entry;
	char key[CONFIG_NAME_SIZE];
	if (*entry->value == '=' && strlen(entry->key) < sizeof(key) - 1) {
		snprintf(key, sizeof(key), "%s%.1s", entry->key, entry->text + strcspn(entry->text, "=:"));
		mended.key = key;
		mended.value += 1 + strspn(entry->value + 1, " \t");
	}
	return add_binding(keys, &mended, warnings, cause, size);
}

static bool opens_desktop(enum action action)
{
	switch (action) {
	case ACTION_LAUNCHER:
	case ACTION_NOTIFICATIONS:
	case ACTION_BAR:
	case ACTION_POWER_MENU:
	case ACTION_OVERVIEW:
	case ACTION_MENU:
	case ACTION_WORKSPACE:
	case ACTION_MOVE_TO_WORKSPACE:
	case ACTION_HELP:
		return true;
	default:
		return false;
	}
}

void config_keys_lock_down(struct config_keys *keys, struct warnings *warnings)
{
	keys->no_defaults = true;
	struct key_binding *binding;
	wl_array_for_each (binding, &keys->bindings) {
		if (opens_desktop(binding->action)) {
			warnings_add(warnings, SEVERITY_WARNING, binding->place,
			             "`%s` does nothing in a locked kiosk; for a service exit, use "
			             "`console N`, `exec COMMAND` or `quit`",
			             action_names[binding->action]);
			binding->action = ACTION_NONE;
		}
	}
}

void config_keys_finish(struct config_keys *keys)
{
	struct key_binding *binding;
	wl_array_for_each (binding, &keys->bindings) {
		free(binding->command);
	}
	wl_array_release(&keys->bindings);
}

const struct key_binding *config_keys_find(const struct config_keys *keys,
                                           struct key_combination combination)
{
	return find_own(keys, combination);
}

const struct key_binding *config_keys_find_default(const struct config_keys *keys, bool single,
                                                   struct key_combination combination)
{
	size_t i = find(defaults, COUNT(defaults), combination);
	if (keys->no_defaults || i == COUNT(defaults)) {
		return NULL;
	}
	enum action action = defaults[i].action;
	bool stays = action == ACTION_LOCK || action == ACTION_NEXT || action == ACTION_PREVIOUS ||
	             config_keys_is_media(action);
	return single && !stays ? NULL : &defaults[i];
}

/* Only the user's bindings have a place. */
const struct key_binding *config_keys_next(const struct config_keys *keys, bool single,
                                           const struct key_binding *last)
{
	const struct key_binding *own = keys->bindings.data;
	bool past_defaults = last && last->place.line;
	size_t i = past_defaults ? COUNT(defaults) : last ? (size_t)(last - defaults) + 1 : 0;
	for (; i < COUNT(defaults); i++) {
		if (!find_own(keys, defaults[i].keys) &&
		    config_keys_find_default(keys, single, defaults[i].keys)) {
			return &defaults[i];
		}
	}
	i = past_defaults ? (size_t)(last - own) + 1 : 0;
	for (; own && i < keys->bindings.size / sizeof(*own); i++) {
		if (own[i].action != ACTION_NONE) {
			return &own[i];
		}
	}
	return NULL;
}
