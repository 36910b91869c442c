#include "compositor/packages/grant_review.h"

#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "compositor/files/folders.h"
#include "util/executable.h"

static bool is_script(const char *path)
{
	FILE *file = fopen(path, "re");
	bool script = file && getc(file) == '#' && getc(file) == '!';
	if (file) {
		fclose(file);
	}
	return script;
}

static void review_path(const struct config_grant *grant, struct warnings *warnings)
{
	struct stat status;
	if (stat(grant->package, &status) != 0) {
		warnings_add(warnings, SEVERITY_NOTE, grant->place, "there is no program %s",
		             grant->package);
	} else if (!S_ISREG(status.st_mode) || !(status.st_mode & (S_IXUSR | S_IXGRP | S_IXOTH))) {
		warnings_add(warnings, SEVERITY_WARNING, grant->place, "%s is not a program",
		             grant->package);
	} else if (is_script(grant->package)) {
		warnings_add(warnings, SEVERITY_WARNING, grant->place,
		             "%s is a script, and a package is the program that connects; name it with "
		             "`script` in a manifest, or start it with `fanlightctl launch --package`",
		             grant->package);
	}
}

/* Flatpak's apps have an entry under their id. */
static bool has_desktop_entry(const char *id)
{
	char name[LIMIT_PACKAGE_NAME + 32], path[PATH_MAX];
	snprintf(name, sizeof(name), "applications/%s.desktop", id);
	for (const char *list = folders_for_data(); folders_next(&list, name, path);) {
		if (access(path, F_OK) == 0) {
			return true;
		}
	}
	return false;
}

/* Of a package that has no manifest. */
static void review_name(const struct config_grant *grant, struct warnings *warnings)
{
	const char *name = grant->package;
	char path[PATH_MAX];
	if (*name == '/') {
		review_path(grant, warnings);
	} else if (strncmp(name, "uid:", 4) == 0) {
		if (!name[4] || name[4 + strspn(name + 4, "0123456789")]) {
			warnings_add(warnings, SEVERITY_WARNING, grant->place,
			             "a user is named by number, as in uid:1001");
		}
	} else if (strncmp(name, "sandbox:", 8) == 0) {
		return;
	} else if (strchr(name, '/')) {
		warnings_add(warnings, SEVERITY_WARNING, grant->place,
		             "a program is named by its whole path, which starts with /");
	} else if (executable_on_path(name, path)) {
		warnings_add(warnings, SEVERITY_NOTE, grant->place,
		             "this does not name the program %s; for that, write %s", name, path);
	} else if (!has_desktop_entry(name)) {
		warnings_add(warnings, SEVERITY_NOTE, grant->place,
		             "no manifest or installed app is named %s, so the grant is only for "
		             "`fanlightctl launch --package`",
		             name);
	}
}

static void review_grant(const struct config_grant *grant, const struct catalog *catalog,
                         struct warnings *warnings)
{
	const struct manifest *namer = catalog_find_program(catalog, grant->package, grant->package);
	const struct manifest *manifest = catalog_find_package(catalog, grant->package);
	if (namer && namer != manifest) {
		warnings_add(warnings, SEVERITY_WARNING, grant->place,
		             "the grant to %s has no effect: %s makes that the package %s", grant->package,
		             namer->path, namer->package);
	} else if (!manifest) {
		review_name(grant, warnings);
	}
	for (enum permission each = 0; manifest && each < PERMISSION_COUNT; each++) {
		if (grant->permissions & ~manifest->declared & PERMISSION_BIT(each)) {
			warnings_add(warnings, SEVERITY_WARNING, grant->place,
			             "this grants %s to %s, whose manifest does not declare it",
			             spelling_permission(each), grant->package);
		}
	}
}

void grant_review(struct config *config, const struct catalog *catalog)
{
	for (size_t i = 0; i < config->grants.count; i++) {
		const struct config_grant *grant = &config->grants.rows[i];
		if (!config_apps_find(&config->apps, grant->package) ||
		    catalog_find_package(catalog, grant->package)) {
			review_grant(grant, catalog, &config->warnings);
		}
	}
}
