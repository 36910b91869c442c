/* What the INI files have in common that Fanlight itself writes, under XDG_STATE_HOME. */
#pragma once

#include <stdio.h>

#include "compositor/files/atomic_file.h"
#include "compositor/files/ini_file.h"

struct state_file {
	const char *name;
	int version;
	const char *comment; /* the lines that open the file, each with its # and its end */
};

/* Where the file belongs, whether or not it exists, or NULL with no home. The caller frees it. */
char *state_file_path(const struct state_file *kind);

/*
 * Checks the version, and hands the entries after it to `handler`. A missing file has none. On
 * failure `error` names the file, the line and the cause.
 */
bool state_file_read(const struct state_file *kind, const char *path, ini_file_handler handler,
                     void *data, char *error, size_t size);

/* Replaces the text with the comment, the version and what `print` adds. Sets errno on failure. */
bool state_file_write(const struct state_file *kind, const struct atomic_file *file,
                      void (*print)(FILE *out, const void *data), const void *data);

/* Words errno, after a failure to lock or write the file. Returns false. */
bool state_file_cannot_write(const char *path, char *error, size_t size);

/* Prints printable UTF-8 as a heading's name or a value, which state_file_unquote() restores. */
void state_file_quote(FILE *out, const char *text);

/* False if it had to be cut to fit. */
bool state_file_unquote(const char *text, char *copy, size_t size);
