/*
 * Which desktop entry speaks for a package. Apps write their own entries, so an entry is believed
 * only about what its author could have installed.
 */
#pragma once

struct apps;

/* They last until the next search. */
struct apps_match {
	const char *id, *name; /* NULL if no entry speaks for it */
	const char *icon; /* or NULL */
};

struct apps *apps_create(void);
void apps_destroy(struct apps *apps);

/* Notes the executable or script that a package's manifest names. An empty path forgets it. */
void apps_set_program(struct apps *apps, const char *package, const char *path);

/* That path, or the package itself if it is one, or NULL. */
const char *apps_program(const struct apps *apps, const char *package);

struct apps_match apps_find(struct apps *apps, const char *package);

/* The icon of the entry that a window names by its app id, or NULL. It lasts as a match does. */
const char *apps_find_icon(struct apps *apps, const char *app_id);

/* The same for the id of that entry. */
const char *apps_find_id(struct apps *apps, const char *app_id);

/* Whether an entry for anything but this package reads as `name`. `id` is its own, or NULL. */
bool apps_has_namesake(const struct apps *apps, const char *package, const char *id,
                       const char *name);

/* Whether two names differ only in case, accents, spaces and punctuation. */
bool apps_read_alike(const char *name, const char *other);
