/* Which binding a key press fires, and so which bindings no press can fire. */
#pragma once

#include "compositor/config/config_keys.h"

/* The binding for a press of `key` with these modifiers (enum wlr_keyboard_modifier), or NULL. */
const struct key_binding *key_match_press(const struct config_keys *keys, bool single,
                                          struct xkb_state *state, xkb_keycode_t key,
                                          uint32_t modifiers);

/* The console that a press of `key` switches to, unless it is bound to `none`; or 0. */
unsigned key_match_console(const struct config_keys *keys, struct xkb_state *state,
                           xkb_keycode_t key, uint32_t modifiers);

/* Whether some press on this keyboard fires the binding, which may be a default. */
bool key_match_fires(const struct config_keys *keys, bool single, struct xkb_keymap *keymap,
                     const struct key_binding *binding);

/* Tries each of the user's bindings on this keyboard. */
void key_match_review(const struct config_keys *keys, bool has_console_keys,
                      struct xkb_keymap *keymap, struct warnings *warnings);
