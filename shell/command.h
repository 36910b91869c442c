/* Turns a desktop entry's Exec, Path and Terminal keys into a command for /bin/sh. */
#pragma once

#include <glib.h>

/*
 * Every word is quoted, so /bin/sh expands nothing. `name`, `icon` (or NULL) and `path` stand in
 * for the field codes. NULL if the entry cannot run here. The caller frees the result.
 */
char *command_from_entry(GKeyFile *file, const char *name, const char *icon, const char *path);
