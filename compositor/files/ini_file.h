/*
 * Reads the INI files that users type. However an editor saved the file (byte-order mark, UTF-16,
 * any line ending, stray spaces, quotes), the handler sees the same clean UTF-8.
 */
#pragma once

#include <stddef.h>

struct ini_file_place {
	const char *path; /* the pointer that ini_file_read() was given */
	int line;
};

/*
 * A section heading or a key. The strings last until the handler returns. They keep their letter
 * case, because some are paths: compare fixed names with strcasecmp().
 */
struct ini_file_entry {
	const char *section; /* empty before the first heading */
	const char *key; /* NULL for the heading itself */
	const char *value; /* NULL for the heading itself */
	const char *text; /* the line as it was typed, up to its comment */
	const char *comment; /* from its ; or # on, and perhaps not UTF-8; NULL if there is none */
	struct ini_file_place place;
};

/* Returns false, with the cause written to `cause`, to refuse the entry and end the reading. */
typedef bool (*ini_file_handler)(void *data, const struct ini_file_entry *entry, char *cause,
                                 size_t size);

/* Moves `*list` to the next word of a value such as "a, b c", and returns its length, or 0. */
size_t ini_file_next_word(const char **list);

/* Copies as much as fits, with a plain space for each tab, no-break space or other blank. */
void ini_file_level_blanks(const char *text, char *copy, size_t size);

/* Hands each entry to `handler`. On failure `error` holds "PATH:LINE: cause" or "PATH: cause". */
bool ini_file_read(const char *path, ini_file_handler handler, void *data, char *error,
                   size_t size);

/* The same for UTF-8 with plain line ends, which it overwrites. */
bool ini_file_read_text(char *text, const char *path, ini_file_handler handler, void *data,
                        char *error, size_t size);
