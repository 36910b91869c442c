/* Turns a desktop entry's Exec, Path and Terminal keys into a command for /bin/sh. */
#pragma once

#include <glib.h>

/*
 * Every word is quoted, so /bin/sh expands nothing. `name`, `icon` (or NULL) and `path` stand in
 * for the field codes. The caller frees the result. It is NULL if the entry cannot run here, and
 * `*fault` then says why, unless the entry has foreseen that with TryExec.
 */
char *command_from_entry(GKeyFile *file, const char *name, const char *icon, const char *path,
                         const char **fault);
