/* What an activity does to the rest of its display: it may hide the bars, or show the wallpaper. */
#pragma once

#include "policy/state/state.h"

enum {
	IMMERSION_REVEAL = 3000, /* ms for which a swipe brings the bars back */
};

void immersion_enrol(struct window *window);

/* Whether a fullscreen window in front hides the bars of this kind now. */
bool immersion_hides(const struct display *display, enum bar_kind kind);

/* Whether a fullscreen window in front hides this bar or panel. */
bool immersion_hides_bar(const struct window *window);

/* Whether it is in an activity that lies between the wallpaper and one that shows it. */
bool immersion_hides_activity(const struct window *window);

/* Finds the windows that do so now, and makes visibility stale if they are others than before. */
void immersion_settle(struct policy *policy);

/* Shows the bars over a fullscreen window for a moment, and for as long as one is touched. */
void immersion_reveal(struct policy *policy, struct display *display, int64_t now);
void immersion_expire(struct policy *policy, int64_t now);
int64_t immersion_deadline(const struct policy *policy);
