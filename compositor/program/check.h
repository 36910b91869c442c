/* --check-config: the config, the manifests and the stored files. */
#pragma once

#include "compositor/config/config.h"

/*
 * Prints a line for each good file, and on standard error one for each fault. Returns whether there
 * are at most notes.
 */
bool check_files(const struct config_files *files, bool with_user);
