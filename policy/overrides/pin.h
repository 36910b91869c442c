/*
 * Pinning: an activity lies above all others, and below the overlays. The user may pin any window.
 * An app may pin one, which is then held: see window_is_held().
 */
#pragma once

#include "policy/state/state.h"
#include "policy/vocabulary/refusal.h"

enum {
	PIN_GRACE = 5000 /* ms for which a package that has left the front may still pin */
};

/* Pins the window's activity. False, with `refusal` filled in, if that may not be. */
bool pin_for_user(struct window *window, struct refusal *refusal);
bool pin_for_app(struct window *window, struct refusal *refusal);

void pin_lift_for_user(struct window *window);

/* Pins or unpins, where there is nobody to tell of a refusal. */
void pin_set_for_user(struct window *window, bool pinned);

/* Leaves a pin of the user's as it is. */
void pin_lift_for_app(struct window *window);

/* Puts in force the pins that may be, and ends those whose window or permission has gone. */
void pin_settle(struct policy *policy);
