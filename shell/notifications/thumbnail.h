/*
 * Makes the small square picture that is kept of a notification. It is pixels, since an app may
 * delete its file as soon as it has the answer.
 */
#pragma once

#include "shell/notifications/arguments.h"

/* Starts zeroed. */
struct thumbnail {
	int tried; /* how many of the pictures that the arguments offer */
	cairo_surface_t *candidate, *square; /* each may be NULL */
	int64_t deadline;
};

/* False while a file is being decoded, so call again soon. After that `square` is the result. */
bool thumbnail_make(struct thumbnail *thumbnail, const struct arguments *arguments);

void thumbnail_finish(struct thumbnail *thumbnail);
