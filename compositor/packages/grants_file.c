#include "compositor/packages/grants_file.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

#include "compositor/config/remark.h"
#include "compositor/files/names.h"
#include "compositor/files/state_file.h"
#include "policy/vocabulary/spelling.h"

static const struct state_file grants_file = {
	.name = "grants.ini",
	.version = 1,
	.comment =
		"# What you have decided about each package. Fanlight reads this file when it starts,\n"
		"# and rewrites it, without your comments, after each decision.\n",
};

struct reader {
	struct wl_list *records;
	struct grants_record *record; /* of the current section */
	struct warnings *warnings;
};

char *grants_file_path(void)
{
	return state_file_path(&grants_file);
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

static bool read_heading(struct reader *reader, const char *heading, char *cause, size_t size)
{
	char name[LIMIT_PACKAGE_NAME + 2];
	state_file_unquote(heading, name, sizeof(name));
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
	if (reader->warnings) {
		remark_review(entry, reader->warnings);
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

bool grants_file_read(const char *path, struct wl_list *records, struct warnings *warnings,
                      char *error, size_t size)
{
	wl_list_init(records);
	struct reader reader = {.records = records, .warnings = warnings};
	if (!state_file_read(&grants_file, path, read_entry, &reader, error, size)) {
		grants_file_release(records);
		return false;
	}
	mark_saved(records);
	return true;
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
	fputs("\n[", out);
	state_file_quote(out, record->package);
	fputs("]\n", out);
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

static void write_records(FILE *out, const void *data)
{
	const struct wl_list *records = data;
	const struct grants_record *record;
	wl_list_for_each (record, records, link) {
		write_record(out, record);
	}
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
	return !changed || state_file_write(&grants_file, file, write_records, stored);
}

bool grants_file_update(const char *path, struct wl_list *records, char *error, size_t size)
{
	struct atomic_file file;
	if (!atomic_file_lock(&file, path)) {
		return state_file_cannot_write(path, error, size);
	}
	struct wl_list stored;
	bool done = grants_file_read(path, &stored, NULL, error, size) &&
	            (merge(&file, &stored, records) || state_file_cannot_write(path, error, size));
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
