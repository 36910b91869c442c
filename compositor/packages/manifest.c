#include "compositor/packages/manifest.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>

#include "compositor/files/ini_file.h"
#include "compositor/files/names.h"
#include "policy/vocabulary/spelling.h"

#define VERSION 1

enum key {
	KEY_VERSION,
	KEY_NAME,
	KEY_EXECUTABLE,
	KEY_PERMISSIONS,
	KEY_GRANTED,
	KEY_COUNT
};

struct reader {
	struct manifest *manifest;
	int lines[KEY_COUNT]; /* where each key is, or 0 */
};

static bool read_version(struct manifest *manifest, const char *value, char *cause, size_t size)
{
	return names_check_version(value, VERSION, cause, size);
}

static bool read_name(struct manifest *manifest, const char *value, char *cause, size_t size)
{
	snprintf(manifest->package, sizeof(manifest->package), "%s", value);
	return names_check_package(value, cause, size);
}

static bool read_executable(struct manifest *manifest, const char *value, char *cause, size_t size)
{
	if (value[0] != '/') {
		snprintf(cause, size, "executable must be a path that starts with /, not \"%.80s\"", value);
		return false;
	}
	/* The kernel knows a process by its real path. The program may not be installed yet. */
	char *path = realpath(value, NULL);
	path = path ? path : strdup(value);
	char **slot = path ? wl_array_add(&manifest->executables, sizeof(*slot)) : NULL;
	if (!slot) {
		free(path);
		snprintf(cause, size, "out of memory");
		return false;
	}
	*slot = path;
	return true;
}

static bool read_permissions(struct manifest *manifest, const char *value, char *cause, size_t size)
{
	return names_parse_permissions(value, &manifest->declared, cause, size);
}

static bool read_granted(struct manifest *manifest, const char *value, char *cause, size_t size)
{
	return names_parse_permissions(value, &manifest->granted, cause, size);
}

static const struct {
	const char *name;
	bool (*read)(struct manifest *manifest, const char *value, char *cause, size_t size);
} keys[KEY_COUNT] = {
	[KEY_VERSION] = {"version", read_version},
	[KEY_NAME] = {"name", read_name},
	[KEY_EXECUTABLE] = {"executable", read_executable},
	[KEY_PERMISSIONS] = {"permissions", read_permissions},
	[KEY_GRANTED] = {"granted", read_granted},
};

static bool read_entry(void *data, const struct ini_file_entry *entry, char *cause, size_t size)
{
	struct reader *reader = data;
	if (!entry->key) {
		snprintf(cause, size, "unknown section [%.80s]; a manifest has only [package]",
		         entry->section);
		return strcasecmp(entry->section, "package") == 0;
	}
	enum key key = 0;
	while (key < KEY_COUNT && strcasecmp(entry->key, keys[key].name) != 0) {
		key++;
	}
	if (key == KEY_COUNT) {
		snprintf(cause, size,
		         "unknown key \"%.80s\"; the keys are: name, executable, permissions, granted",
		         entry->key);
		return false;
	}
	if ((key == KEY_VERSION) != !*entry->section) {
		snprintf(cause, size, "%s belongs %s [package]", keys[key].name,
		         key == KEY_VERSION ? "above" : "under");
		return false;
	}
	if (reader->lines[key] && key != KEY_EXECUTABLE) {
		snprintf(cause, size, "%s is already set on line %d", keys[key].name, reader->lines[key]);
		return false;
	}
	reader->lines[key] = entry->place.line;
	return keys[key].read(reader->manifest, entry->value, cause, size);
}

static bool check_whole(const struct reader *reader, char *error, size_t size)
{
	const struct manifest *manifest = reader->manifest;
	if (!reader->lines[KEY_NAME]) {
		snprintf(error, size, "%s:1: the manifest needs a name under [package]", manifest->path);
		return false;
	}
	for (enum permission each = 0; each < PERMISSION_COUNT; each++) {
		if (manifest->granted & ~manifest->declared & PERMISSION_BIT(each)) {
			snprintf(error, size, "%s:%d: %s is granted, so it must be among the permissions",
			         manifest->path, reader->lines[KEY_GRANTED], spelling_permission(each));
			return false;
		}
	}
	return true;
}

struct manifest *manifest_read(const char *path, char *error, size_t size)
{
	struct stat status;
	if (stat(path, &status) == 0 && !S_ISREG(status.st_mode)) {
		snprintf(error, size, "%s: it is not a regular file", path);
		return NULL;
	}
	size_t path_size = strlen(path) + 1;
	struct manifest *manifest = calloc(1, sizeof(*manifest) + path_size);
	if (!manifest) {
		snprintf(error, size, "%s: out of memory", path);
		return NULL;
	}
	memcpy(manifest->path, path, path_size);
	manifest->declared = ALL_PERMISSIONS;
	struct reader reader = {.manifest = manifest};
	if (!ini_file_read(path, read_entry, &reader, error, size) ||
	    !check_whole(&reader, error, size)) {
		manifest_destroy(manifest);
		return NULL;
	}
	return manifest;
}

void manifest_destroy(struct manifest *manifest)
{
	char **path;
	wl_array_for_each (path, &manifest->executables) {
		free(*path);
	}
	wl_array_release(&manifest->executables);
	free(manifest);
}

bool manifest_names(const struct manifest *manifest, const char *executable)
{
	char **path;
	wl_array_for_each (path, &manifest->executables) {
		if (strcmp(*path, executable) == 0) {
			return true;
		}
	}
	return false;
}
