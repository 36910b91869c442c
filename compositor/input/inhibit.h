/*
 * Serves keyboard-shortcuts-inhibit: the focused window of a holder of `shortcuts` gets the keys
 * that are bound, until the user takes them back.
 */
#pragma once

#include "compositor/seat/seat.h"

/* Sets `seat->inhibit`. */
bool inhibit_start(struct server *server);

/* Whether the bindings are out of force. */
bool inhibit_is_active(const struct inhibit *inhibit);

/* Takes the keys back, or gives them again. False if the focused window could not have them. */
bool inhibit_toggle(struct inhibit *inhibit);
