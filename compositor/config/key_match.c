#include "compositor/config/key_match.h"

#include <wlr/types/wlr_keyboard.h>

#include "util/count.h"

/* wlroots' bits are those of xkb's masks. */
#define SHIFT WLR_MODIFIER_SHIFT
#define BINDABLE (SHIFT | WLR_MODIFIER_CTRL | WLR_MODIFIER_ALT | WLR_MODIFIER_LOGO)

/* Past this, keymaps have keys for $ and ( that hardly any keyboard has. */
#define LAST_CHARACTER_KEY 135
#define MAX_MASKS 16

/* One of the symbols on a key. */
struct legend {
	struct xkb_keymap *keymap;
	xkb_keycode_t key;
	xkb_layout_index_t layout;
	xkb_level_index_t level;
};

static xkb_keysym_t keysym_of(struct legend legend)
{
	const xkb_keysym_t *keysyms = NULL;
	int count = xkb_keymap_key_get_syms_by_level(legend.keymap, legend.key, legend.layout,
	                                             legend.level, &keysyms);
	return count == 1 ? xkb_keysym_to_lower(keysyms[0]) : XKB_KEY_NoSymbol;
}

/* Each set of modifiers that gives the symbol. */
static size_t masks_of(struct legend legend, xkb_mod_mask_t masks[MAX_MASKS])
{
	return xkb_keymap_key_get_mods_for_level(legend.keymap, legend.key, legend.layout, legend.level,
	                                         masks, MAX_MASKS);
}

static bool takes_shift(struct legend legend)
{
	xkb_mod_mask_t masks[MAX_MASKS], any = 0;
	for (size_t count = masks_of(legend, masks); count > 0; count--) {
		any |= masks[count - 1];
	}
	return any & SHIFT;
}

static bool is_digit(xkb_keysym_t keysym)
{
	return keysym >= XKB_KEY_0 && keysym <= XKB_KEY_9;
}

/* The combinations that a press may stand for, in the order in which they count. */
enum reading {
	AS_KEY, /* Ctrl+Shift+equal */
	AS_SYMBOL, /* Ctrl+Shift+plus */
	AS_DIGIT, /* on a French keyboard, Super+1 for Super+ampersand */
	AS_SHIFTED_SYMBOL, /* Ctrl+plus */
	READINGS,
};

/* A workspace's keys differ by Shift, so there it cannot be what types the digit. */
static bool counts(const struct key_binding *binding, enum reading reading)
{
	if (reading == AS_DIGIT) {
		return binding->workspace || (binding->keys.modifiers & WLR_MODIFIER_LOGO);
	}
	return reading != AS_SHIFTED_SYMBOL || !binding->workspace || !is_digit(binding->keys.keysym);
}

/* The user's bindings go before the defaults. */
static const struct key_binding *match_layout(const struct config_keys *keys, bool single,
                                              struct legend typed, uint32_t modifiers)
{
	xkb_keysym_t plain = keysym_of((struct legend){typed.keymap, typed.key, typed.layout, 0});
	xkb_keysym_t upper = keysym_of((struct legend){typed.keymap, typed.key, typed.layout, 1});
	xkb_keysym_t symbol = keysym_of(typed) == plain ? XKB_KEY_NoSymbol : keysym_of(typed);
	const struct key_combination readings[READINGS] = {
		[AS_KEY] = {modifiers, plain},
		[AS_SYMBOL] = {modifiers, symbol},
		[AS_DIGIT] = {modifiers, is_digit(upper) ? upper : XKB_KEY_NoSymbol},
		[AS_SHIFTED_SYMBOL] = {modifiers & ~SHIFT, takes_shift(typed) ? symbol : XKB_KEY_NoSymbol},
	};
	const struct key_binding *by_default = NULL;
	for (enum reading reading = 0; reading < READINGS; reading++) {
		const struct key_binding *own = config_keys_find(keys, readings[reading]);
		if (own && counts(own, reading)) {
			return own;
		}
		const struct key_binding *usual = config_keys_find_default(keys, single, readings[reading]);
		by_default = !by_default && usual && !own && counts(usual, reading) ? usual : by_default;
	}
	return by_default;
}

/* In the active layout or else the first: Super+Q works in Greek. */
const struct key_binding *key_match_press(const struct config_keys *keys, bool single,
                                          struct xkb_state *state, xkb_keycode_t key,
                                          uint32_t modifiers)
{
	xkb_layout_index_t layouts[] = {xkb_state_key_get_layout(state, key), 0};
	for (size_t i = 0; i < COUNT(layouts); i++) {
		struct legend typed = {xkb_state_get_keymap(state), key, layouts[i],
		                       xkb_state_key_get_level(state, key, layouts[i])};
		const struct key_binding *binding = match_layout(keys, single, typed, modifiers & BINDABLE);
		if (binding && binding->action != ACTION_NONE) {
			return binding;
		}
	}
	return NULL;
}

static unsigned console_of(struct xkb_state *state, xkb_keycode_t key)
{
	xkb_keysym_t keysym = xkb_state_key_get_one_sym(state, key);
	bool switches = keysym >= XKB_KEY_XF86Switch_VT_1 && keysym <= XKB_KEY_XF86Switch_VT_12;
	return switches ? keysym - XKB_KEY_XF86Switch_VT_1 + 1 : 0;
}

unsigned key_match_console(const struct config_keys *keys, struct xkb_state *state,
                           xkb_keycode_t key, uint32_t modifiers)
{
	xkb_layout_index_t layout = xkb_state_key_get_layout(state, key);
	struct legend legend = {xkb_state_get_keymap(state), key, layout, 0};
	xkb_keysym_t keysyms[] = {keysym_of(legend), xkb_state_key_get_one_sym(state, key)};
	for (size_t i = 0; i < COUNT(keysyms); i++) {
		/* With Shift or Super as well the key may still switch, and would be a way round. */
		uint32_t readings[] = {modifiers & BINDABLE, WLR_MODIFIER_CTRL | WLR_MODIFIER_ALT};
		for (size_t k = 0; k < COUNT(readings); k++) {
			const struct key_binding *own =
				config_keys_find(keys, (struct key_combination){readings[k], keysyms[i]});
			if (own && own->action == ACTION_NONE) {
				return 0;
			}
		}
	}
	return console_of(state, key);
}

struct trial {
	const struct config_keys *keys;
	const struct key_binding *binding;
	struct xkb_state *state;
	bool single;
	bool fires, switches_console;
	const struct key_binding *rival; /* of the user's, which fired in its place */
};

static void try_legend(struct trial *trial, struct legend legend)
{
	xkb_mod_mask_t masks[MAX_MASKS + 1] = {0};
	/* A digit is also tried without what types it. */
	size_t count = masks_of(legend, masks) + is_digit(trial->binding->keys.keysym);
	for (; count > 0; count--) {
		uint32_t modifiers = masks[count - 1] | trial->binding->keys.modifiers;
		xkb_state_update_mask(trial->state, modifiers, 0, 0, 0, 0, legend.layout);
		legend.level = xkb_state_key_get_level(trial->state, legend.key, legend.layout);
		const struct key_binding *fired =
			match_layout(trial->keys, trial->single, legend, modifiers & BINDABLE);
		if (fired == trial->binding) {
			trial->fires = true;
			trial->switches_console |= console_of(trial->state, legend.key) > 0;
		} else if (fired && fired->place.line) {
			trial->rival = fired;
		}
	}
}

static void try_key(struct xkb_keymap *keymap, xkb_keycode_t key, void *data)
{
	struct trial *trial = data;
	xkb_keysym_t wanted = trial->binding->keys.keysym;
	if (key > LAST_CHARACTER_KEY && trial->rival) {
		return;
	}
	struct legend legend = {keymap, key, 0, 0};
	for (; legend.layout < xkb_keymap_num_layouts_for_key(keymap, key); legend.layout++) {
		xkb_level_index_t levels = xkb_keymap_num_levels_for_key(keymap, key, legend.layout);
		for (legend.level = 0; legend.level < levels; legend.level++) {
			if (keysym_of(legend) == wanted) {
				try_legend(trial, legend);
			}
		}
	}
}

bool key_match_fires(const struct config_keys *keys, bool single, struct xkb_keymap *keymap,
                     const struct key_binding *binding)
{
	struct trial trial = {keys, binding, xkb_state_new(keymap), .single = single};
	if (trial.state) {
		xkb_keymap_key_for_each(keymap, try_key, &trial);
	}
	xkb_state_unref(trial.state);
	return trial.fires;
}

static void report(const struct trial *trial, struct warnings *warnings)
{
	struct ini_file_place place = trial->binding->place;
	if (trial->switches_console) {
		warnings_add(warnings, SEVERITY_NOTE, place,
		             "these keys switch consoles, and fire only in a nested or headless session");
	} else if (!trial->fires && trial->rival) {
		warnings_add(warnings, SEVERITY_WARNING, place,
		             "the binding never fires: the one at %s:%d is typed with the same keys",
		             trial->rival->place.path, trial->rival->place.line);
	} else if (!trial->fires) {
		char name[64];
		xkb_keysym_get_name(trial->binding->keys.keysym, name, sizeof(name));
		warnings_add(warnings, SEVERITY_WARNING, place,
		             "the binding never fires: with these modifiers, no key of the layout gives %s",
		             name);
	}
}

void key_match_review(const struct config_keys *keys, bool has_console_keys,
                      struct xkb_keymap *keymap, struct warnings *warnings)
{
	struct xkb_state *state = xkb_state_new(keymap);
	const struct key_binding *binding;
	wl_array_for_each (binding, &keys->bindings) {
		struct trial trial = {keys, binding, .state = state};
		if (state && binding->action != ACTION_NONE) {
			xkb_keymap_key_for_each(keymap, try_key, &trial);
			trial.switches_console &= has_console_keys;
			report(&trial, warnings);
		}
	}
	xkb_state_unref(state);
}
