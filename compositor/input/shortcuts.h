/* The keys that the compositor takes for itself, unless inhibit.h leaves them to the focused app.
 */
#pragma once

#include <wlr/types/wlr_keyboard.h>

#include "compositor/server/server.h"

/* Does what a pressed key is bound to. False if it is bound to nothing, and so is the client's. */
bool shortcuts_press(struct server *server, struct wlr_keyboard *keyboard, uint32_t keycode);

/* Letting go of the modifiers ends a walk through the activities. */
void shortcuts_follow_modifiers(struct server *server, struct wlr_keyboard *keyboard);
