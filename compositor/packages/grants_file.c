#include "compositor/packages/grants_file.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>
#include <unistd.h>

#include "compositor/files/atomic_file.h"
#include "compositor/files/ini_file.h"
#include "compositor/files/names.h"
#include "compositor/files/text_file.h"
#include "policy/vocabulary/spelling.h"

#define VERSION 1
#define PLAIN "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789+-./@_"

struct reader {
	struct wl_list *records;
	struct grants_record *record; /* of the current section */
	bool has_version;
};

char *grants_file_path(void)
{
	const char *base = getenv("XDG_STATE_HOME");
	const char *folder = "";
	if (!base || base[0] != '/') {
		base = getenv("HOME");
		folder = "/.local/state";
	}
	char *path = NULL;
	if (!base || base[0] != '/' || asprintf(&path, "%s%s/fanlight/grants.ini", base, folder) < 0) {
		return NULL;
	}
	return path;
}

/* Searches from the end, because the file is sorted too. */
struct grants_record *grants_file_record(struct wl_list *records, const char *package)
{
	struct wl_list *before = records->prev;
	for (; before != records; before = before->prev) {
		struct grants_record *record = wl_container_of(before, record, link);
		int order = strcmp(record->package, package);
		if (order == 0) {
			return record;
		}
		if (order < 0) {
			break;
		}
	}
	size_t size = strlen(package) + 1;
	struct grants_record *record = calloc(1, sizeof(*record) + size);
	if (record) {
		memcpy(record->package, package, size);
		wl_list_insert(before, &record->link);
	}
	return record;
}

void grants_file_release(struct wl_list *records)
{
	struct grants_record *record, *next;
	wl_list_for_each_safe (record, next, records, link) {
		free(record);
	}
	wl_list_init(records);
}

static bool read_version(struct reader *reader, const struct ini_file_entry *entry, char *cause,
                         size_t size)
{
	if (!entry->key || strcasecmp(entry->key, "version") != 0) {
		snprintf(cause, size, "the file must begin with `version = %d`", VERSION);
		return false;
	}
	reader->has_version = names_check_version(entry->value, VERSION, cause, size);
	return reader->has_version;
}

static bool read_heading(struct reader *reader, const char *heading, char *cause, size_t size)
{
	char name[LIMIT_PACKAGE_NAME + 2] = "";
	for (size_t i = 0; *heading && i < sizeof(name) - 1; i++) {
		bool quote = strncmp(heading, "%22", 3) == 0;
		name[i] = (char)(quote ? '"' : *heading);
		heading += quote || strncmp(heading, "%25", 3) == 0 ? 3 : 1;
	}
	if (!names_check_package(name, cause, size)) {
		return false;
	}
	reader->record = grants_file_record(reader->records, name);
	if (!reader->record) {
		snprintf(cause, size, "out of memory");
	}
	return reader->record;
}

static bool read_field(struct grants_record *record, const struct ini_file_entry *entry,
                       char *cause, size_t size)
{
	enum permission field = PERMISSION_COUNT;
	bool suspension = strcasecmp(entry->key, "suspended") == 0;
	if (!suspension && !names_parse_permission(entry->key, &field, cause, size)) {
		return false;
	}
	const char *yes = suspension ? "true" : spelling_permission_state(STATE_GRANTED);
	const char *no = suspension ? "false" : spelling_permission_state(STATE_DENIED);
	bool value = strcasecmp(entry->value, yes) == 0;
	if (!value && strcasecmp(entry->value, no) != 0) {
		snprintf(cause, size, "%s must be %s or %s, not \"%.80s\"", entry->key, yes, no,
		         entry->value);
		return false;
	}
	/* While the file is being read, `unsaved` holds the fields that it has had. */
	if (record->unsaved & PERMISSION_BIT(field)) {
		snprintf(cause, size, "%s is set twice for this package", entry->key);
		return false;
	}
	record->unsaved |= PERMISSION_BIT(field);
	if (suspension) {
		record->suspended = value;
	} else {
		record->decisions[field] = value ? STATE_GRANTED : STATE_DENIED;
	}
	return true;
}

static bool read_entry(void *data, const struct ini_file_entry *entry, char *cause, size_t size)
{
	struct reader *reader = data;
	if (!reader->has_version) {
		return read_version(reader, entry, cause, size);
	}
	if (!entry->key) {
		return read_heading(reader, entry->section, cause, size);
	}
	if (!reader->record) {
		snprintf(cause, size, "\"%.80s\" needs a [package] heading above it", entry->key);
		return false;
	}
	return read_field(reader->record, entry, cause, size);
}

static void mark_saved(struct wl_list *records)
{
	struct grants_record *record;
	wl_list_for_each (record, records, link) {
		record->unsaved = 0;
	}
}

bool grants_file_read(const char *path, struct wl_list *records, char *error, size_t size)
{
	wl_list_init(records);
	struct stat status;
	if (lstat(path, &status) != 0 && (errno == ENOENT || errno == ENOTDIR)) {
		return true;
	}
	if (stat(path, &status) == 0 && !S_ISREG(status.st_mode)) {
		snprintf(error, size, "%s: it is not a regular file", path);
		return false;
	}
	struct reader reader = {.records = records};
	if (!ini_file_read(path, read_entry, &reader, error, size)) {
		grants_file_release(records);
		return false;
	}
	if (!reader.has_version) {
		snprintf(error, size, "%s:1: the file is empty; it must begin with `version = %d`", path,
		         VERSION);
	}
	mark_saved(records);
	return reader.has_version;
}

/* Between double quotes, only the double quote itself would be misread. */
static void write_heading(FILE *out, const char *name)
{
	const char *quote = name[strspn(name, PLAIN)] ? "\"" : "";
	fprintf(out, "\n[%s", quote);
	for (; *name; name++) {
		fprintf(out, *name == '"' || *name == '%' ? "%%%02X" : "%c", *name);
	}
	fprintf(out, "%s]\n", quote);
}

static void write_record(FILE *out, const struct grants_record *record)
{
	bool blank = !record->suspended;
	for (enum permission each = 0; each < PERMISSION_COUNT; each++) {
		blank &= record->decisions[each] == STATE_ASK;
	}
	if (blank) {
		return;
	}
	write_heading(out, record->package);
	for (enum permission each = 0; each < PERMISSION_COUNT; each++) {
		if (record->decisions[each] != STATE_ASK) {
			fprintf(out, "%s = %s\n", spelling_permission(each),
			        spelling_permission_state(record->decisions[each]));
		}
	}
	if (record->suspended) {
		fputs("suspended = true\n", out);
	}
}

/* Sets errno on failure. */
static bool write_records(const struct atomic_file *file, const struct wl_list *records)
{
	char *text = NULL;
	size_t length = 0;
	FILE *out = open_memstream(&text, &length);
	if (!out) {
		return false;
	}
	fprintf(out,
	        "# What you have decided about each package. Fanlight reads this file when it starts,\n"
	        "# and rewrites it, without your comments, after each decision.\n"
	        "version = %d\n",
	        VERSION);
	const struct grants_record *record;
	wl_list_for_each (record, records, link) {
		write_record(out, record);
	}
	bool done = !ferror(out);
	done = fclose(out) == 0 && done;
	if (done && length > TEXT_FILE_MAX_SIZE) {
		/* It could not be read again. */
		errno = EFBIG;
		done = false;
	}
	done = done && atomic_file_replace(file, text, length);
	free(text);
	return done;
}

/* Returns whether that changed `stored`. */
static bool copy_unsaved(struct grants_record *stored, const struct grants_record *record)
{
	bool changed = false;
	for (enum permission each = 0; each < PERMISSION_COUNT; each++) {
		if (record->unsaved & PERMISSION_BIT(each)) {
			changed |= stored->decisions[each] != record->decisions[each];
			stored->decisions[each] = record->decisions[each];
		}
	}
	if (record->unsaved & GRANTS_SUSPENSION) {
		changed |= stored->suspended != record->suspended;
		stored->suspended = record->suspended;
	}
	return changed;
}

/* Sets errno on failure. */
static bool merge(const struct atomic_file *file, struct wl_list *stored,
                  const struct wl_list *records)
{
	bool changed = false;
	const struct grants_record *record;
	wl_list_for_each (record, records, link) {
		if (record->unsaved) {
			struct grants_record *target = grants_file_record(stored, record->package);
			if (!target) {
				return false;
			}
			changed |= copy_unsaved(target, record);
		}
	}
	return !changed || write_records(file, stored);
}

static bool cannot_write(const char *path, char *error, size_t size)
{
	snprintf(error, size, "%s: cannot write it: %s", path,
	         errno == EWOULDBLOCK ? "another program keeps its folder locked" : strerror(errno));
	return false;
}

bool grants_file_update(const char *path, struct wl_list *records, char *error, size_t size)
{
	struct atomic_file file;
	if (!atomic_file_lock(&file, path)) {
		return cannot_write(path, error, size);
	}
	struct wl_list stored;
	bool done = grants_file_read(path, &stored, error, size) &&
	            (merge(&file, &stored, records) || cannot_write(path, error, size));
	grants_file_release(&stored);
	atomic_file_unlock(&file);
	if (done) {
		mark_saved(records);
	}
	return done;
}

void grants_file_sweep(const char *path)
{
	char folder[PATH_MAX];
	snprintf(folder, sizeof(folder), "%.*s", (int)(strrchr(path, '/') - path), path);
	struct atomic_file file;
	if (access(folder, F_OK) == 0 && atomic_file_lock(&file, path)) {
		atomic_file_unlock(&file);
	}
}
