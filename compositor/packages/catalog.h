/* The installed manifests: where they are found, and which of them count. */
#pragma once

#include "compositor/packages/manifest.h"

struct catalog {
	struct wl_list manifests; /* manifest.link, the one that takes precedence first */
	int faults; /* how many files and folders were skipped */
	bool has_scripts;
};

/*
 * Reads the user's folder if `with_user`, and then the system's. `report` gets the file, the line
 * and the cause of each fault.
 */
void catalog_load(struct catalog *catalog, bool with_user, void (*report)(const char *error));
void catalog_release(struct catalog *catalog);

/* NULL if there is none. */
const struct manifest *catalog_find_package(const struct catalog *catalog, const char *package);
const struct manifest *catalog_find_claim(const struct catalog *catalog, enum claim_kind kind,
                                          const char *real_path);

/* The one that names an unsandboxed process. `script` may be empty, or lead through links. */
const struct manifest *catalog_find_program(const struct catalog *catalog, const char *executable,
                                            const char *script);
