/* The config's [grants] section, whose keys are the names of packages. */
#pragma once

#include <stdint.h>

#include "compositor/config/warnings.h"
#include "policy/base/limit.h"

#define CONFIG_MAX_GRANTS 128

struct config_grant {
	char package[LIMIT_PACKAGE_NAME + 1];
	uint32_t permissions; /* a set of PERMISSION_BIT() */
	struct ini_file_place place;
};

struct config_grants {
	size_t count;
	struct config_grant *rows; /* its owner frees them */
};

/* Takes a key of the section, or returns false with the cause written to `cause`. */
bool config_grants_add(struct config_grants *grants, const struct ini_file_entry *entry,
                       struct warnings *warnings, char *cause, size_t size);
