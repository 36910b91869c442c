/* The installed applications, read from .desktop files by the Desktop Entry Specification. */
#pragma once

#include <glib.h>

struct entry {
	char *id; /* without .desktop */
	char *name; /* in the user's language, and never empty */
	char *comment, *icon; /* or NULL */
	char *command; /* for /bin/sh */
	char *folded_name, *folded_words, *sort_key;
};

/* Those that a menu should show, sorted by name. The array owns them, and the caller the array. */
GPtrArray *entries_load(void);

/* Those that hold every word of `query`, the best first. They stay with `entries`. */
GPtrArray *entries_search(const GPtrArray *entries, const char *query);

typedef void (*entries_func)(void *data, GKeyFile *file, const char *path, const char *id);

/* Calls back with every file that can be read, hidden or not, the user's first. It logs nothing. */
void entries_read_all(entries_func func, void *data);

/* A copy to g_free(), without case and accents. */
char *entries_fold(const char *text);

/* The XDG data folders, the user's first. The caller frees them. */
GStrv entries_data_folders(void);
