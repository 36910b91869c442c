/* The file that holds the user's decisions: its place, its format, and changing it safely. */
#pragma once

#include <wayland-util.h>

#include "compositor/config/warnings.h"
#include "policy/state/state.h"

/* A set of fields has PERMISSION_BIT() for each decision, and this for the suspension. */
#define GRANTS_SUSPENSION PERMISSION_BIT(PERMISSION_COUNT)
#define GRANTS_ALL_FIELDS (2 * GRANTS_SUSPENSION - 1)

/* What the user has decided about one package. A list of these is sorted by name, and owns them. */
struct grants_record {
	struct wl_list link;
	enum permission_state decisions[PERMISSION_COUNT];
	bool suspended;
	uint32_t unsaved; /* the fields that grants_file_update() is to store */
	char package[];
};

/* Where the file belongs, whether or not it exists, or NULL with no home. The caller frees it. */
char *grants_file_path(void);

/* Finds the package's record, or adds a blank one. NULL if memory is short. */
struct grants_record *grants_file_record(struct wl_list *records, const char *package);
void grants_file_release(struct wl_list *records);

/*
 * Makes `records` the list of what the file says; a missing file says nothing. On failure the list
 * is empty, and `error` names the file, the line and the cause. `warnings` may be NULL.
 */
bool grants_file_read(const char *path, struct wl_list *records, struct warnings *warnings,
                      char *error, size_t size);

/*
 * Stores the unsaved fields of `records`, and keeps all else that the file says by now. Writes only
 * if that makes a difference, and never over a file that it cannot read. On failure the fields stay
 * unsaved.
 */
bool grants_file_update(const char *path, struct wl_list *records, char *error, size_t size);

/* Removes what a writer that was killed has left beside the file. */
void grants_file_sweep(const char *path);
