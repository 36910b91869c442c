/* The file that holds the remembered places: its place, its format, and changing it safely. */
#pragma once

#include "policy/model/place_table.h"

#define PLACES_FILE_ERROR_SIZE 4800

/* Where the file belongs, whether or not it exists, or NULL with no home. The caller frees it. */
char *places_file_path(void);

/*
 * Makes `table` what the file says; a missing file says nothing. On failure the table is empty, and
 * `error` names the file, the line and the cause.
 */
bool places_file_read(const char *path, struct place_table *table, char *error, size_t size);

/*
 * Stores `changes`, and keeps all else that the file says by now. It never writes over a file that
 * it cannot read. It waits for the disk, and any thread may call it.
 */
bool places_file_update(const char *path, const struct place_table *changes, char *error,
                        size_t size);
