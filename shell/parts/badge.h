/* How a package is introduced to the user: a name, an icon, and what that name does not tell. */
#pragma once

#include "shell/parts/shell.h"

/* Begins the packages whose names any sandbox can take. */
#define BADGE_UNVERIFIED "sandbox:"

#define BADGE_SHELL_PACKAGE "org.fanlight.Shell"

struct badge {
	char *package;
	char *name; /* the package itself, or else one short line with nothing invisible in it */
	char *caveat; /* a sentence, if others share the package or the name; or NULL */
	bool nameless; /* the name is only a description, such as "A Python program" */
	/* icon_set_badge() turns the first into the second. Either may be NULL. */
	char *icon;
	cairo_surface_t *picture;
};

struct badge *badge_create(struct apps *apps, const char *package);
void badge_destroy(struct badge *badge);

/* For a list in the order of the names. */
int badge_compare(const struct badge *badge, const struct badge *other);
