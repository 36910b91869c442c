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

/* The package or executable that both name, or NULL. */
static const char *common_claim(const struct manifest *manifest, const struct manifest *other)
{
	if (strcmp(manifest->package, other->package) == 0) {
		return manifest->package;
	}
	char **path;
	wl_array_for_each (path, &manifest->executables) {
		if (manifest_names(other, *path)) {
			return *path;
		}
	}
	return NULL;
}

/* An earlier folder overrides a later one. Within a folder, a conflict can only be a mistake. */
static bool admit(struct loader *loader, const struct manifest *manifest)
{
	const struct manifest *earlier;
	wl_list_for_each (earlier, &loader->catalog->manifests, link) {
		const char *claim = common_claim(manifest, earlier);
		if (claim && in_same_folder(manifest->path, earlier->path)) {
			snprintf(loader->error, sizeof(loader->error), "%s: %s is already named by %s",
			         manifest->path, claim, file_name(earlier->path));
			fault(loader);
			return false;
		}
		if (claim == manifest->package) {
			return false;
		}
	}
	return true;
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
		wl_list_insert(loader->catalog->manifests.prev, &manifest->link);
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
	catalog->faults = 0;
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

const struct manifest *catalog_find_executable(const struct catalog *catalog, const char *path)
{
	const struct manifest *manifest;
	wl_list_for_each (manifest, &catalog->manifests, link) {
		if (manifest_names(manifest, path)) {
			return manifest;
		}
	}
	return NULL;
}
