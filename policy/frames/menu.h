/* Where a window's menus and tooltips show, and what closes them. */
#pragma once

#include "policy/state/state.h"

/* The display of a menu that hangs from this point. */
const struct display *menu_display(const struct window *window, double x, double y);

/* What a menu that hangs from this point has to fit: the display there, less bars and keyboard. */
struct rect menu_area(const struct window *window, double x, double y);

/* The highest window that the menus of `window` lie above, which may be that one itself. */
const struct window *menu_ceiling(const struct window *window);

/* Whether they lie above `other`, which is above `window`. */
bool menu_lies_over(const struct window *window, const struct window *other);

/*
 * Whether a press on `pressed`, which is NULL for no window, closes the menus of the focused one.
 * Its app can tell nothing of a press elsewhere that leaves it the keyboard.
 */
bool menu_closed_by_press(const struct policy *policy, const struct window *pressed);

/* A held window's menus could cover other apps, so it has them only while the user is in it. */
bool menu_is_allowed(const struct window *window);
