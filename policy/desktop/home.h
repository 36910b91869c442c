/*
 * What is remembered for when a display comes back: its turn among the displays, and which windows
 * were where on it. A window has a home from when a change of the displays moves it, until it is
 * back or somebody puts it elsewhere. windows/display.c does the moving.
 */
#pragma once

#include "policy/state/state.h"

/* Displays line up by this. One that has been here before has the turn that it had then. */
uint64_t home_turn_of(struct policy *policy, const char *name);

/* Notes where a window is on its display, which had `bounds`, unless it has a home already. */
void home_note(struct window *window, struct rect bounds);

/* A new dialog or sub-window will go home with the window that it belongs to. */
void home_share(struct window *window);

/* The window has been put where it is on purpose. So have those that belong to it there. */
void home_forget(struct window *window);

/* Its app has asked for another place. It still goes back, unless it follows the user's hand. */
void home_follow_params(struct window *window);

bool home_is_on(const struct window *window, const struct display *display);

struct recollection {
	bool placed; /* the window has a place of its own there, which is `frame` */
	bool fits; /* the display has the size that it had */
	struct rect frame;
};

/* For a window that is going to `display`. It remembers a place until that fits again. */
struct recollection home_recall(struct window *window, const struct display *display);
