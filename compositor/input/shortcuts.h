/* The keys that the compositor takes for itself, unless inhibit.h leaves them to the focused app.
 */
#pragma once

#include <wlr/types/wlr_keyboard.h>

#include "compositor/server/server.h"

/* Does what a pressed key is bound to. False if it is bound to nothing, and so is the client's. */
bool shortcuts_press(struct server *server, struct wlr_keyboard *keyboard, uint32_t keycode);

/* Picks the activity that Alt+Tab has come to, if that is under way. */
void shortcuts_end_steps(struct server *server);

/* Letting go of the modifiers does so. */
void shortcuts_follow_modifiers(struct server *server, struct wlr_keyboard *keyboard);
