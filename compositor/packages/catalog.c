#include "compositor/packages/catalog.h"

#include <dirent.h>
#include <errno.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "compositor/files/folders.h"

#define FOLDER "fanlight/packages"

struct loader {
	struct catalog *catalog;
	void (*report)(const char *error);
	char error[3 * PATH_MAX];
};

static void fault(struct loader *loader)
{
	loader->catalog->faults++;
	loader->report(loader->error);
}

static const char *file_name(const char *path)
{
	return strrchr(path, '/') + 1;
}

static bool in_same_folder(const char *path, const char *other)
{
	size_t length = file_name(path) - path;
	return file_name(other) == other + length && strncmp(path, other, length) == 0;
}

/* The first of a manifest's claims that the other makes too, or NULL. */
static const struct claim *common_claim(const struct manifest *manifest,
                                        const struct manifest *other)
{
	const struct claim *claim, *rival;
	wl_array_for_each (claim, &manifest->claims) {
		wl_array_for_each (rival, &other->claims) {
			if (claim_equals(claim, rival)) {
				return claim;
			}
		}
	}
	return NULL;
}

/* An earlier folder overrides a later one. Within a folder, a conflict can only be a mistake. */
static bool admit(struct loader *loader, const struct manifest *manifest)
{
	const struct manifest *earlier;
	wl_list_for_each (earlier, &loader->catalog->manifests, link) {
		bool namesake = strcmp(manifest->package, earlier->package) == 0;
		const struct claim *claim = namesake ? NULL : common_claim(manifest, earlier);
		if ((namesake || claim) && in_same_folder(manifest->path, earlier->path)) {
			snprintf(loader->error, sizeof(loader->error), "%s: %s%s is already named by %s",
			         manifest->path, claim ? claim->path : manifest->package,
			         claim ? claim->pattern : "", file_name(earlier->path));
			fault(loader);
			return false;
		}
		if (namesake) {
			return false;
		}
	}
	return true;
}

static void add(struct catalog *catalog, struct manifest *manifest)
{
	wl_list_insert(catalog->manifests.prev, &manifest->link);
	const struct claim *claim;
	wl_array_for_each (claim, &manifest->claims) {
		catalog->has_scripts |= claim->kind == CLAIM_SCRIPT;
	}
}

static void load_file(struct loader *loader, const char *path)
{
	struct manifest *manifest;
	wl_list_for_each (manifest, &loader->catalog->manifests, link) {
		if (strcmp(file_name(manifest->path), file_name(path)) == 0) {
			return;
		}
	}
	manifest = manifest_read(path, loader->error, sizeof(loader->error));
	if (!manifest) {
		fault(loader);
	} else if (admit(loader, manifest)) {
		add(loader->catalog, manifest);
	} else {
		manifest_destroy(manifest);
	}
}

static int is_manifest(const struct dirent *entry)
{
	const char *suffix = strrchr(entry->d_name, '.');
	return entry->d_name[0] != '.' && suffix && strcasecmp(suffix, ".ini") == 0;
}

/* The folder is the first `length` bytes of `base`, then `middle`, then ours. */
static void load_folder(struct loader *loader, const char *base, size_t length, const char *middle)
{
	char folder[PATH_MAX], path[PATH_MAX + NAME_MAX + 1];
	if (base[0] != '/') {
		return;
	}
	length -= base[length - 1] == '/';
	snprintf(folder, sizeof(folder), "%.*s%s/" FOLDER, (int)length, base, middle);
	struct dirent **entries = NULL;
	int count = scandir(folder, &entries, is_manifest, alphasort);
	if (count < 0 && errno != ENOENT) {
		snprintf(loader->error, sizeof(loader->error), "%s: cannot read it: %s", folder,
		         strerror(errno));
		fault(loader);
	}
	for (int i = 0; i < count; i++) {
		snprintf(path, sizeof(path), "%s/%s", folder, entries[i]->d_name);
		load_file(loader, path);
		free(entries[i]);
	}
	free(entries);
}

void catalog_load(struct catalog *catalog, bool with_user, void (*report)(const char *error))
{
	struct loader loader = {.catalog = catalog, .report = report};
	*catalog = (struct catalog){0};
	wl_list_init(&catalog->manifests);

	const char *own = getenv("XDG_DATA_HOME");
	const char *home = getenv("HOME");
	if (with_user && own && own[0] == '/') {
		load_folder(&loader, own, strlen(own), "");
	} else if (with_user && home) {
		load_folder(&loader, home, strlen(home), "/.local/share");
	}

	for (const char *list = folders_for_data(); *list; list += *list == ':') {
		size_t length = strcspn(list, ":");
		load_folder(&loader, list, length, "");
		list += length;
	}
}

void catalog_release(struct catalog *catalog)
{
	struct manifest *manifest, *next;
	wl_list_for_each_safe (manifest, next, &catalog->manifests, link) {
		manifest_destroy(manifest);
	}
	wl_list_init(&catalog->manifests);
}

const struct manifest *catalog_find_package(const struct catalog *catalog, const char *package)
{
	const struct manifest *manifest;
	wl_list_for_each (manifest, &catalog->manifests, link) {
		if (strcmp(manifest->package, package) == 0) {
			return manifest;
		}
	}
	return NULL;
}

const struct manifest *catalog_find_claim(const struct catalog *catalog, enum claim_kind kind,
                                          const char *real_path)
{
	const struct manifest *manifest;
	wl_list_for_each (manifest, &catalog->manifests, link) {
		const struct claim *claim;
		wl_array_for_each (claim, &manifest->claims) {
			if (claim->kind == kind && claim_matches(claim, real_path)) {
				return manifest;
			}
		}
	}
	return NULL;
}

const struct manifest *catalog_find_program(const struct catalog *catalog, const char *executable,
                                            const char *script)
{
	char real[PATH_MAX];
	const struct manifest *found = catalog->has_scripts && realpath(script, real)
	                                   ? catalog_find_claim(catalog, CLAIM_SCRIPT, real)
	                                   : NULL;
	found = found ? found : catalog_find_claim(catalog, CLAIM_EXECUTABLE, executable);
	return found ? found : catalog_find_claim(catalog, CLAIM_PATTERN, executable);
}
