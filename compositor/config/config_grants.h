/* The config's [grants] section, whose keys are the names of packages. */
#pragma once

#include <stdint.h>

#include "compositor/files/ini_file.h"
#include "policy/base/limit.h"

#define CONFIG_MAX_GRANTS 128

struct config_grant {
	char package[LIMIT_PACKAGE_NAME + 1];
	uint32_t permissions; /* a set of PERMISSION_BIT() */
	int line;
};

struct config_grants {
	size_t count;
	struct config_grant *rows; /* its owner frees them */
};

/* Takes an entry of the section, or returns false with the cause written to `cause`. */
bool config_grants_add(struct config_grants *grants, const struct ini_file_entry *entry,
                       char *cause, size_t size);
