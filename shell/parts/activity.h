/* Finds the activities that the shell has heard of, and their icons. */
#pragma once

#include "shell/parts/shell.h"

/* Or NULL. */
struct activity *activity_find(const struct shell *shell, uint32_t id);

/* The newest activity of the app with this desktop entry, or NULL. */
struct activity *activity_find_of_entry(struct shell *shell, const char *entry);

/* Notes what its app calls itself. */
void activity_set_app_id(struct activity *activity, const char *app_id);

/* Its window's own, or else its desktop entry's, which is read on first need; or NULL. */
cairo_surface_t *activity_icon(struct shell *shell, struct activity *activity);

void activity_destroy(struct activity *activity);
