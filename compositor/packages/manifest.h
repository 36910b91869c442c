/* One manifest: a file that names a package, its programs and its permissions. */
#pragma once

#include <wayland-util.h>

#include "compositor/config/warnings.h"
#include "compositor/packages/claim.h"
#include "policy/state/state.h"

struct manifest {
	struct wl_list link; /* for whoever keeps it */
	char package[LIMIT_PACKAGE_NAME + 1];
	struct wl_array claims; /* struct claim */
	uint32_t declared, granted; /* sets of PERMISSION_BIT() */
	struct warnings warnings;
	char path[];
};

/* NULL on failure, when `error` names the file, the line and the cause. */
struct manifest *manifest_read(const char *path, char *error, size_t size);
void manifest_destroy(struct manifest *manifest);

/* An interpreter that it names, or else the first of its paths that is installed, or NULL. */
const char *manifest_program(const struct manifest *manifest);
