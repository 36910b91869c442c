#include "compositor/config/config_grants.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "compositor/config/remark.h"
#include "compositor/files/names.h"

/* An executable's package is its real path, but people write the one that they run. */
static bool take_package(struct config_grant *grant, const char *name, char *cause, size_t size)
{
	char *real = name[0] == '/' ? realpath(name, NULL) : NULL;
	name = real ? real : name;
	bool usable = names_check_package(name, cause, size);
	snprintf(grant->package, sizeof(grant->package), "%s", name);
	free(real);
	return usable;
}

bool config_grants_add(struct config_grants *grants, const struct ini_file_entry *entry,
                       struct warnings *warnings, char *cause, size_t size)
{
	if (strchr(entry->value, '=')) {
		snprintf(cause, size, "put quotes around a package's name that has : or = in it");
		return false;
	}
	struct config_grant grant = {.place = entry->place};
	if (!take_package(&grant, entry->key, cause, size) ||
	    !names_parse_permissions(entry->value, &grant.permissions, cause, size)) {
		return false;
	}
	remark_review(entry, warnings);
	for (size_t i = 0; i < grants->count; i++) {
		struct config_grant *earlier = &grants->rows[i];
		if (strcmp(earlier->package, grant.package) != 0) {
			continue;
		}
		if (earlier->place.path == grant.place.path) {
			snprintf(cause, size, "%.200s is already set on line %d", grant.package,
			         earlier->place.line);
			return false;
		}
		*earlier = grant;
		return true;
	}
	if (grants->count == CONFIG_MAX_GRANTS) {
		snprintf(cause, size, "[grants] holds at most %d packages; give the others manifests",
		         CONFIG_MAX_GRANTS);
		return false;
	}
	struct config_grant *rows = reallocarray(grants->rows, grants->count + 1, sizeof(grant));
	if (!rows) {
		snprintf(cause, size, "out of memory");
		return false;
	}
	grants->rows = rows;
	grants->rows[grants->count++] = grant;
	return true;
}
