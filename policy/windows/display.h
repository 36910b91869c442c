/* Displays coming, changing and going, and what that does to their windows. */
#pragma once

#include "policy/state/state.h"

/* One that has been here before gets its windows back. NULL if memory is short. */
struct display *display_add(struct policy *policy, const char *name, struct rect bounds);
struct display *display_add_private(struct policy *policy, const char *name, struct rect bounds);

/* Whether each window ends at its display's edge, as all do while any display is private. */
bool display_is_fenced(const struct policy *policy);

/* The user has typed, and so is working where the focus is. */
void display_follow_key(struct policy *policy);

void display_set_bounds(struct policy *policy, struct display *display, struct rect bounds);

/* Bars and windows make room for it at the next settle. */
void display_set_cutout(struct display *display, struct insets cutout);

/* Frees the display at once. Its windows move to the default display, or wait for one. */
void display_remove(struct policy *policy, struct display *display);
