/* How permissions and packages are put to the user, in the prompt and in the settings alike. */
#pragma once

#include <fanlight/views.h>

#include "shell/parts/badge.h"

#define WORDING_PERMISSIONS (FANLIGHT_PERMISSION_SHORTCUTS + 1)

/* Its strings are marked with N_(). It has a wish or a deed. */
struct wording {
	const char *name;
	const char *wish; /* follows the package's name */
	const char *deed; /* follows "wants to" */
	const char *consequence;
	void (*trace)(cairo_t *cr); /* the icon's lines, within 10 of the origin */
};

/* NULL for a permission that this shell does not know. */
const struct wording *wording_of(uint32_t permission);

/* One wish for a list that ends with NULL. The caller frees it. */
char *wording_join_wishes(const struct wording *const *list);

/* A view of the icon on a disc, `size` across. */
struct fanlight_view *wording_create_icon(struct fanlight_context *context,
                                          const struct wording *wording, int size);

/*
 * Shows a badge's name in one text view, and its package in another unless that is the same.
 * Nothing in the package is invisible or changes the text's direction. One of more than `limit`
 * characters loses its middle, since the end of a path tells the most.
 */
void wording_set_badge(struct fanlight_view *name, struct fanlight_view *package,
                       const struct badge *badge, int limit);
