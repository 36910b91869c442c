/* Finds programs. Each search returns whether it has left one in `path`. */
#pragma once

#include <limits.h>

bool executable_on_path(const char *name, char path[PATH_MAX]);

/* One beside the running program wins over one on PATH, which may be of another version. */
bool executable_nearest(const char *name, char path[PATH_MAX]);
