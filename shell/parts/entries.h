/* The installed applications, read from .desktop files by the Desktop Entry Specification. */
#pragma once

#include <glib.h>

struct entry {
	char *name; /* in the user's language, and never empty */
	char *comment, *icon; /* or NULL */
	char *command; /* for /bin/sh */
	char *folded_name, *folded_words, *sort_key;
};

/* Those that a menu should show, sorted by name. The array owns them, and the caller the array. */
GPtrArray *entries_load(void);

/* Those that hold every word of `query`, the best first. They stay with `entries`. */
GPtrArray *entries_search(const GPtrArray *entries, const char *query);

/* The XDG data folders, the user's first. The caller frees them. */
GStrv entries_data_folders(void);
