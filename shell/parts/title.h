/*
 * An activity's title on one line. Where it does not fit, what sets it apart from the other
 * activities' titles is the last to go: "Terminal number 10" becomes "Termi… 10".
 */
#pragma once

#include "shell/parts/shell.h"

/* A part of a title, in bytes. */
struct title_span {
	size_t start, end;
};

struct title {
	struct fanlight_view *view;
	struct fanlight_view *parts[3]; /* from the left; the second keeps its room */
};

/* The part that tells a title from those among `others` that begin like it. Empty if none does. */
struct title_span title_find_key(const char *title, const char *const *others, size_t count);

/* Appends it to a horizontal linear container, where it takes the room that is left. */
void title_add(struct title *title, struct fanlight_view *line);

void title_set(const struct title *title, const struct shell *shell,
               const struct activity *activity);
void title_set_color(const struct title *title, uint32_t color);
