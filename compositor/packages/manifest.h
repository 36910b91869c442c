/* One manifest: a file that names a package, its executables and its permissions. */
#pragma once

#include <wayland-util.h>

#include "policy/state/state.h"

struct manifest {
	struct wl_list link; /* for whoever keeps it */
	char package[LIMIT_PACKAGE_NAME + 1];
	struct wl_array executables; /* char *, with symbolic links resolved */
	uint32_t declared, granted; /* sets of PERMISSION_BIT() */
	char path[];
};

/* NULL on failure, when `error` names the file, the line and the cause. */
struct manifest *manifest_read(const char *path, char *error, size_t size);
void manifest_destroy(struct manifest *manifest);

bool manifest_names(const struct manifest *manifest, const char *executable);
