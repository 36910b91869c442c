/* What an activity does to the rest of its display: it may hide the bars, or show the wallpaper. */
#pragma once

#include "policy/state/state.h"

void immersion_enrol(struct window *window);

/* Whether a fullscreen window in front hides this bar or panel. */
bool immersion_hides_bar(const struct window *window);

/* Whether it is in an activity that lies between the wallpaper and one that shows it. */
bool immersion_hides_activity(const struct window *window);

/* Finds the windows that do so now, and makes visibility stale if they are others than before. */
void immersion_settle(struct policy *policy);
