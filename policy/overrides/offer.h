/* The window menu: which windows have one, what it offers, and how long it stays. */
#pragma once

#include "policy/state/state.h"

enum {
	OFFER_LONG_PRESS = 500, /* ms */
	OFFER_MIN_OPACITY = 20, /* percent: the user has to be able to find the window again */
};

/* The numbers are the shell protocol's. */
enum offer_item {
	OFFER_PIN = 1 << 0,
	OFFER_SECURE = 1 << 1,
	OFFER_OPACITY = 1 << 2,
	OFFER_ALWAYS = 1 << 3,
	OFFER_DISPLAY = 1 << 4,
	OFFER_MINIMIZE = 1 << 5,
	OFFER_MAXIMIZE = 1 << 6,
	OFFER_CLOSE = 1 << 7,
};

/* What "always for this app" holds of a window. Zeroed, it holds nothing. */
struct habit {
	bool pinned, secure;
	int opacity; /* percent, or 0 */
	char display[64];
};

/* The items that the user can choose for a top-level window. With none, it has no menu for now. */
uint32_t offer_items(const struct window *window);

/* Those of OFFER_PIN, OFFER_SECURE and OFFER_MAXIMIZE that are on, whether or not they are offered.
 */
uint32_t offer_switches(const struct window *window);

int offer_opacity(const struct window *window);

/* Whether a window may call up its own menu. Not in single mode, where the user has none. */
bool offer_may_be_asked(const struct window *window);

/* Whether there is a press of which a menu on this display would not hear. */
bool offer_is_pressed_away(const struct policy *policy, const struct display *display);

/* A finger that holds a window by its title bar and has not moved it, or NULL. */
const struct contact *offer_long_press(const struct policy *policy);

/* Takes into `habit` what the user, and not its app, has made of the window as to these items. */
void offer_note_habit(const struct window *window, uint32_t items, struct habit *habit);

/* Makes the habit the window's own, so that it stays as it is when the habit's rules go. */
void offer_keep_habit(struct window *window, const struct habit *habit);

/* The items that a habit holds something of. */
uint32_t offer_habit_items(const struct habit *habit);
