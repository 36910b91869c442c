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

/* Ctrl+Shift+equal goes before Ctrl+Shift+plus, and that before Ctrl+plus. */
static const struct key_binding *match_layout(const struct config_keys *keys, bool single,
                                              struct legend typed, uint32_t modifiers)
{
	struct key_combination plain = {
		modifiers, keysym_of((struct legend){typed.keymap, typed.key, typed.layout, 0})};
	struct key_combination symbol = {modifiers, keysym_of(typed)};
	const struct key_binding *binding = config_keys_find(keys, plain);
	if (!binding && symbol.keysym != plain.keysym) {
		binding = config_keys_find(keys, symbol);
		symbol.modifiers &= ~SHIFT;
		binding = binding || !takes_shift(typed) ? binding : config_keys_find(keys, symbol);
	}
	return binding ? binding : config_keys_find_default(keys, single, plain);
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

unsigned key_match_console(struct xkb_state *state, xkb_keycode_t key)
{
	xkb_keysym_t keysym = xkb_state_key_get_one_sym(state, key);
	bool switches = keysym >= XKB_KEY_XF86Switch_VT_1 && keysym <= XKB_KEY_XF86Switch_VT_12;
	return switches ? keysym - XKB_KEY_XF86Switch_VT_1 + 1 : 0;
}

struct trial {
	const struct config_keys *keys;
	const struct key_binding *binding;
	struct xkb_state *state;
	bool fires, switches_console;
	const struct key_binding *rival; /* of the user's, which fired in its place */
};

static void try_legend(struct trial *trial, struct legend legend)
{
	xkb_mod_mask_t masks[MAX_MASKS];
	for (size_t count = masks_of(legend, masks); count > 0; count--) {
		uint32_t modifiers = masks[count - 1] | trial->binding->keys.modifiers;
		xkb_state_update_mask(trial->state, modifiers, 0, 0, 0, 0, legend.layout);
		legend.level = xkb_state_key_get_level(trial->state, legend.key, legend.layout);
		const struct key_binding *fired =
			match_layout(trial->keys, false, legend, modifiers & BINDABLE);
		if (fired == trial->binding) {
			trial->fires = true;
			trial->switches_console |= key_match_console(trial->state, legend.key) > 0;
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

void key_match_review(const struct config_keys *keys, struct xkb_keymap *keymap,
                      struct warnings *warnings)
{
	struct xkb_state *state = xkb_state_new(keymap);
	const struct key_binding *binding;
	wl_array_for_each (binding, &keys->bindings) {
		struct trial trial = {keys, binding, .state = state};
		if (state && binding->action != ACTION_NONE) {
			xkb_keymap_key_for_each(keymap, try_key, &trial);
			report(&trial, warnings);
		}
	}
	xkb_state_unref(state);
}
