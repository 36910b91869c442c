/*
 * Remembers where the user leaves an app's main window, or one that an app or a rule has pinned.
 * A place belongs to a user, a package, and a name within that. overrides/recall.h gives it back.
 */
#pragma once

#include "policy/state/state.h"

enum deed {
	DEED_MOVE = 1 << 0,
	DEED_RESIZE = 1 << 1,
	DEED_MODE = 1 << 2,
	DEED_DISPLAY = 1 << 3,
};

enum {
	PLACES_PRESS_GRACE = 1000 /* ms after a press in which a change of mode is the user's doing */
};

/* Whether the window is of a kind that has a place, and places are remembered now. */
bool places_apply_to(const struct window *window);

/* The user has just done these things to the window. */
void places_note(struct window *window, uint32_t deeds);

/* Takes in places from an earlier session. False if memory is short. */
bool places_restore(struct policy *policy, const struct place_table *stored);

/* Notes what a title bar's button has done, and the places of the windows that have closed. */
void places_settle(struct policy *policy, int64_t now);
