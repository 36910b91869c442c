/* Keyboards: their keymap, their keys, and the focus that the policy chose. */
#pragma once

#include "compositor/server/server.h"

bool keyboard_start(struct server *server);

/* Presses and releases a key for the focused client, past all bindings and with no modifier. */
void keyboard_tap(struct server *server, xkb_keysym_t keysym);
