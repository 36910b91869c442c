#include "compositor/config/config_keys.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <wlr/types/wlr_keyboard.h>

#include "util/count.h"

#define SHIFT WLR_MODIFIER_SHIFT
#define ALT WLR_MODIFIER_ALT
#define SUPER WLR_MODIFIER_LOGO

static const char *const action_names[] = {
	[ACTION_NONE] = "none",
	[ACTION_EXEC] = "exec COMMAND",
	[ACTION_TERMINAL] = "terminal",
	[ACTION_LAUNCHER] = "launcher",
	[ACTION_LOCK] = "lock",
	[ACTION_QUIT] = "quit",
	[ACTION_NEXT] = "next",
	[ACTION_PREVIOUS] = "previous",
	[ACTION_CLOSE] = "close",
	[ACTION_MINIMIZE] = "minimize",
	[ACTION_MAXIMIZE] = "maximize",
	[ACTION_RESTORE] = "restore",
	[ACTION_FULLSCREEN] = "fullscreen",
	[ACTION_SNAP_LEFT] = "snap_left",
	[ACTION_SNAP_RIGHT] = "snap_right",
};

static const struct key_binding defaults[] = {
	{SUPER, XKB_KEY_Return, .action = ACTION_TERMINAL},
	{SUPER, XKB_KEY_space, .action = ACTION_LAUNCHER},
	{SUPER, XKB_KEY_l, .action = ACTION_LOCK},
	{SUPER | SHIFT, XKB_KEY_e, .action = ACTION_QUIT},
	{ALT, XKB_KEY_Tab, .action = ACTION_NEXT},
	{ALT | SHIFT, XKB_KEY_Tab, .action = ACTION_PREVIOUS},
	{SUPER, XKB_KEY_q, .action = ACTION_CLOSE},
	{ALT, XKB_KEY_F4, .action = ACTION_CLOSE},
	{SUPER, XKB_KEY_h, .action = ACTION_MINIMIZE},
	{SUPER, XKB_KEY_Up, .action = ACTION_MAXIMIZE},
	{SUPER, XKB_KEY_Down, .action = ACTION_RESTORE},
	{SUPER, XKB_KEY_f, .action = ACTION_FULLSCREEN},
	{SUPER, XKB_KEY_Left, .action = ACTION_SNAP_LEFT},
	{SUPER, XKB_KEY_Right, .action = ACTION_SNAP_RIGHT},
};

xkb_keysym_t config_keys_keysym(const char *name)
{
	static const struct {
		const char *name;
		xkb_keysym_t keysym;
	} aliases[] = {
		{"alt", XKB_KEY_Alt_L},     {"control", XKB_KEY_Control_L}, {"ctrl", XKB_KEY_Control_L},
		{"enter", XKB_KEY_Return},  {"esc", XKB_KEY_Escape},        {"shift", XKB_KEY_Shift_L},
		{"super", XKB_KEY_Super_L},
	};
	for (size_t i = 0; i < COUNT(aliases); i++) {
		if (strcasecmp(name, aliases[i].name) == 0) {
			return aliases[i].keysym;
		}
	}
	xkb_keysym_t keysym = xkb_keysym_from_name(name, XKB_KEYSYM_NO_FLAGS);
	return keysym ? keysym : xkb_keysym_from_name(name, XKB_KEYSYM_CASE_INSENSITIVE);
}

static uint32_t modifier_of(xkb_keysym_t keysym)
{
	switch (keysym) {
	case XKB_KEY_Shift_L:
		return SHIFT;
	case XKB_KEY_Control_L:
		return WLR_MODIFIER_CTRL;
	case XKB_KEY_Alt_L:
		return ALT;
	case XKB_KEY_Super_L:
		return SUPER;
	default:
		return 0;
	}
}

static bool parse_keys(struct key_binding *binding, const char *text, char *cause, size_t size)
{
	for (size_t length; text += strspn(text, "+ \t"), (length = strcspn(text, "+ \t"));
	     text += length) {
		char name[64];
		snprintf(name, sizeof(name), "%.*s", (int)length, text);
		xkb_keysym_t keysym = config_keys_keysym(name);
		if (!keysym) {
			snprintf(cause, size, "there is no key \"%s\"; use xkb's names, as in Super+Return",
			         name);
			return false;
		}
		if (!modifier_of(keysym) && binding->keysym) {
			snprintf(cause, size, "\"%s\" is a second key; only Super, Ctrl, Alt and Shift combine",
			         name);
			return false;
		}
		binding->modifiers |= modifier_of(keysym);
		binding->keysym = modifier_of(keysym) ? binding->keysym : xkb_keysym_to_lower(keysym);
	}
	snprintf(cause, size, "a binding needs a key besides Super, Ctrl, Alt and Shift");
	return binding->keysym;
}

static bool parse_action(struct key_binding *binding, const char *text, char *cause, size_t size)
{
	const char *word = text, *command = text + ini_file_next_word(&word);
	if (command == text + 4 && strncasecmp(text, "exec", 4) == 0 && ini_file_next_word(&command)) {
		binding->action = ACTION_EXEC;
		binding->command = strdup(command);
		snprintf(cause, size, "out of memory");
		return binding->command;
	}
	snprintf(cause, size, "unknown action \"%.80s\"; the actions are: ", text);
	for (binding->action = 0; binding->action < COUNT(action_names); binding->action++) {
		if (strcasecmp(text, action_names[binding->action]) == 0) {
			return true;
		}
		setting_list_name(cause, size, action_names[binding->action]);
	}
	return false;
}

static const struct key_binding *find(const struct key_binding *bindings, size_t count,
                                      uint32_t modifiers, xkb_keysym_t keysym)
{
	for (size_t i = 0; i < count; i++) {
		if (bindings[i].modifiers == modifiers && bindings[i].keysym == keysym) {
			return &bindings[i];
		}
	}
	return NULL;
}

static const struct key_binding *find_own(const struct config_keys *keys, uint32_t modifiers,
                                          xkb_keysym_t keysym)
{
	return find(keys->bindings.data, keys->bindings.size / sizeof(struct key_binding), modifiers,
	            keysym);
}

bool config_keys_add(struct config_keys *keys, const struct ini_file_entry *entry, char *cause,
                     size_t size)
{
	if (strcasecmp(entry->key, "defaults") == 0) {
		bool wanted = false, valid = setting_boolean.parse(entry->value, &wanted);
		keys->no_defaults = !wanted;
		snprintf(cause, size, "defaults must be true or false, not \"%.80s\"", entry->value);
		return valid;
	}
	struct key_binding binding = {.line = entry->line};
	if (!parse_keys(&binding, entry->key, cause, size)) {
		return false;
	}
	const struct key_binding *earlier = find_own(keys, binding.modifiers, binding.keysym);
	if (earlier) {
		snprintf(cause, size, "%.80s is already set on line %d", entry->key, earlier->line);
		return false;
	}
	struct key_binding *slot = wl_array_add(&keys->bindings, sizeof(binding));
	if (!slot) {
		snprintf(cause, size, "out of memory");
		return false;
	}
	*slot = binding;
	return parse_action(slot, entry->value, cause, size);
}

void config_keys_finish(struct config_keys *keys)
{
	struct key_binding *binding;
	wl_array_for_each (binding, &keys->bindings) {
		free(binding->command);
	}
	wl_array_release(&keys->bindings);
}

const struct key_binding *config_keys_find(const struct config_keys *keys, bool single,
                                           uint32_t modifiers, xkb_keysym_t keysym)
{
	const struct key_binding *binding = find_own(keys, modifiers, keysym);
	if (binding || keys->no_defaults) {
		return binding && binding->action != ACTION_NONE ? binding : NULL;
	}
	binding = find(defaults, COUNT(defaults), modifiers, keysym);
	bool stays = binding && (binding->action == ACTION_LOCK || binding->action == ACTION_NEXT ||
	                         binding->action == ACTION_PREVIOUS);
	return single && !stays ? NULL : binding;
}
