#include "compositor/packages/manifest.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>
#include <unistd.h>

#include "compositor/config/remark.h"
#include "compositor/files/ini_file.h"
#include "compositor/files/names.h"
#include "policy/vocabulary/spelling.h"
#include "util/interpreter.h"

#define VERSION 1
#define MAX_PATTERNS 64 /* with the scripts */

enum key {
	KEY_VERSION,
	KEY_NAME,
	KEY_EXECUTABLE,
	KEY_PATTERN,
	KEY_SCRIPT,
	KEY_PERMISSIONS,
	KEY_GRANTED,
	KEY_COUNT
};

struct reader {
	struct manifest *manifest;
	int lines[KEY_COUNT]; /* where each key is, or 0 */
	int patterns;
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
	enum claim_kind claim; /* of a key with no `read`, which may repeat */
} keys[KEY_COUNT] = {
	[KEY_VERSION] = {"version", .read = read_version},
	[KEY_NAME] = {"name", .read = read_name},
	[KEY_EXECUTABLE] = {"executable", .claim = CLAIM_EXECUTABLE},
	[KEY_PATTERN] = {"pattern", .claim = CLAIM_PATTERN},
	[KEY_SCRIPT] = {"script", .claim = CLAIM_SCRIPT},
	[KEY_PERMISSIONS] = {"permissions", .read = read_permissions},
	[KEY_GRANTED] = {"granted", .read = read_granted},
};

static bool read_claim(struct reader *reader, enum key key, const char *value, char *cause,
                       size_t size)
{
	if (key != KEY_EXECUTABLE && ++reader->patterns > MAX_PATTERNS) {
		snprintf(cause, size, "a manifest has at most %d patterns and scripts", MAX_PATTERNS);
		return false;
	}
	struct claim claim;
	char fault[200];
	if (!claim_init(&claim, keys[key].claim, value, fault, sizeof(fault))) {
		snprintf(cause, size, "%s %s", keys[key].name, fault);
		return false;
	}
	struct claim *slot = wl_array_add(&reader->manifest->claims, sizeof(*slot));
	if (!slot) {
		claim_finish(&claim);
		snprintf(cause, size, "out of memory");
		return false;
	}
	*slot = claim;
	return true;
}

static bool read_entry(void *data, const struct ini_file_entry *entry, char *cause, size_t size)
{
	struct reader *reader = data;
	remark_review(entry, &reader->manifest->warnings);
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
		         "unknown key \"%.80s\"; the keys are: name, executable, pattern, script, "
		         "permissions, granted",
		         entry->key);
		return false;
	}
	if ((key == KEY_VERSION) != !*entry->section) {
		snprintf(cause, size, "%s belongs %s [package]", keys[key].name,
		         key == KEY_VERSION ? "above" : "under");
		return false;
	}
	if (reader->lines[key] && keys[key].read) {
		snprintf(cause, size, "%s is already set on line %d", keys[key].name, reader->lines[key]);
		return false;
	}
	reader->lines[key] = entry->place.line;
	if (key == KEY_EXECUTABLE && strchr(entry->value, '*')) {
		warnings_add(&reader->manifest->warnings, SEVERITY_NOTE, entry->place,
		             "in an executable, * is no wildcard; use the key pattern");
	}
	return keys[key].read ? keys[key].read(reader->manifest, entry->value, cause, size)
	                      : read_claim(reader, key, entry->value, cause, size);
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
	if (!ini_file_read(manifest->path, read_entry, &reader, error, size) ||
	    !check_whole(&reader, error, size)) {
		manifest_destroy(manifest);
		return NULL;
	}
	return manifest;
}

void manifest_destroy(struct manifest *manifest)
{
	struct claim *claim;
	wl_array_for_each (claim, &manifest->claims) {
		claim_finish(claim);
	}
	wl_array_release(&manifest->claims);
	warnings_finish(&manifest->warnings);
	free(manifest);
}

const char *manifest_program(const struct manifest *manifest)
{
	const char *first = NULL;
	const struct claim *claim;
	wl_array_for_each (claim, &manifest->claims) {
		/* All its scripts are then this package, which the user has to be told. */
		const char *end = *claim->pattern ? claim->pattern : claim->path;
		if (interpreter_of(end)) {
			return end;
		}
		if (!first && !*claim->pattern && access(claim->path, F_OK) == 0) {
			first = claim->path;
		}
	}
	return first;
}
