/* The symbols of what the user can do to a window, and the marks on its caption and its tab. */
#pragma once

#include "shell/parts/shell.h"

enum mark {
	MARK_PIN,
	MARK_SECURE,
	MARK_OPACITY,
	MARK_ALWAYS,
	MARK_DISPLAY,
	MARK_MINIMIZE,
	MARK_MAXIMIZE,
	MARK_CLOSE,
};

struct marks {
	struct fanlight_view *pinned, *secure;
};

/* Appends a muted symbol to `container`. */
struct fanlight_view *marks_add_symbol(struct fanlight_view *container, enum mark mark);

/* Appends the marks to `container`, which keeps them. They take no room until they are set. */
void marks_add(struct marks *marks, struct fanlight_view *container);

void marks_set(const struct marks *marks, bool pinned, bool secure);
