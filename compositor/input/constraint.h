/*
 * For games and remote desktops: relative motion, and a pointer that is locked or confined. A
 * constraint holds only while its window has the keyboard, so switching windows frees the pointer.
 */
#pragma once

#include <wlr/types/wlr_pointer.h>

#include "compositor/server/server.h"

/* Sets `server->constraints`. */
bool constraint_start(struct server *server);

/* Tells the client of a movement, and shortens it to what a constraint allows. */
void constraint_filter(struct constraints *constraints, struct wlr_pointer_motion_event *event);

/* Whether a constraint holds. Ask after the pointer has moved too, as that may begin one. */
bool constraint_update(struct constraints *constraints);
