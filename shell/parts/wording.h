/* How permissions and packages are put to the user, in the prompt and in the settings alike. */
#pragma once

#include <fanlight/views.h>

#define WORDING_PERMISSIONS (FANLIGHT_PERMISSION_NOTIFICATIONS + 1)

struct wording {
	const char *name;
	const char *wish; /* follows the package's name */
	const char *consequence;
	void (*trace)(cairo_t *cr); /* the icon's lines, within 10 of the origin */
};

/* NULL for a permission that this shell does not know. */
const struct wording *wording_of(uint32_t permission);

/* A view of the icon on a disc, `size` across. */
struct fanlight_view *wording_create_icon(struct fanlight_context *context,
                                          const struct wording *wording, int size);

/*
 * Shows a package's name in a text view. Nothing in it is invisible or changes the text's
 * direction. One of more than `limit` characters loses its middle, since the end of a path tells
 * the most.
 */
void wording_set_package(struct fanlight_view *text, const char *package, int limit);
