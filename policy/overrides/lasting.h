/*
 * Windows that a toolkit owns: they find their own tokens, may be plain ones with parameters, and
 * come back as the user left them after the toolkit has hidden them.
 */
#pragma once

#include "policy/windows/admission.h"

/* What is kept of a window that has gone. A zeroed one holds nothing. */
struct keepsake {
	struct adjustments adjusted;
	struct params params;
	struct rect frame;
	bool placed, resized;
};

/* Fills in the token of a request that has none. `parent` may be NULL. */
void lasting_find_token(struct window_request *request, struct window *parent);

/* Gives a plain window the parameters, but for their type. */
void lasting_dress(struct window *window, struct params params);

/* Also of a window whose removal is being reported. */
struct keepsake lasting_keep(const struct window *window);

/* For a new window. It takes the old place only if it asks for what the old one did. */
void lasting_resume(struct window *window, const struct keepsake *keepsake);
