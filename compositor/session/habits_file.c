#include "compositor/session/habits_file.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "compositor/files/state_file.h"
#include "util/utf8.h"

static const struct state_file kind = {
	.name = "always.ini",
	.version = 1,
	.comment =
		"# What you have set with \"Always for this app\" in the window menu. Fanlight reads\n"
		"# this file when it starts, and rewrites it, without your comments, after each change.\n",
};

char *habits_file_path(void)
{
	return state_file_path(&kind);
}

static bool is_name(const char *text, size_t size)
{
	return *text && strlen(text) < size && utf8_is_printable(text);
}

bool habits_file_can_name(const char *package, const char *app_id)
{
	return is_name(package, LIMIT_PACKAGE_NAME + 1) && is_name(app_id, HABITS_APP_ID_SIZE);
}

struct habits_record *habits_file_find(const struct habits_list *list, const char *package,
                                       const char *app_id)
{
	for (int i = 0; i < list->count; i++) {
		struct habits_record *record = &list->records[i];
		if (strcmp(record->package, package) == 0 && strcmp(record->app_id, app_id) == 0) {
			return record;
		}
	}
	return NULL;
}

static struct habits_record *append(struct habits_list *list)
{
	struct habits_record *records =
		list->count < HABITS_MAX ? reallocarray(list->records, list->count + 1, sizeof(*records))
								 : NULL;
	if (!records) {
		return NULL;
	}
	list->records = records;
	return memset(&records[list->count++], 0, sizeof(*records));
}

bool habits_file_put(struct habits_list *list, const struct habits_record *record)
{
	struct habits_record *slot = habits_file_find(list, record->package, record->app_id);
	if (!offer_habit_items(&record->habit)) {
		if (slot) {
			memmove(slot, slot + 1, (list->records + --list->count - slot) * sizeof(*slot));
		}
		return true;
	}
	slot = slot ? slot : append(list);
	if (slot) {
		*slot = *record;
	}
	return slot;
}

void habits_file_release(struct habits_list *list)
{
	free(list->records);
	*list = (struct habits_list){0};
}

static bool read_name(const char *what, const char *text, char *name, size_t room, char *cause,
                      size_t size)
{
	snprintf(cause, size, "%s is 1 to %zu bytes of printable UTF-8", what, room - 1);
	return state_file_unquote(text, name, room) && is_name(name, room);
}

static bool read_switch(const struct ini_file_entry *entry, bool *on, char *cause, size_t size)
{
	snprintf(cause, size, "%s must be true or false, not \"%.80s\"", entry->key, entry->value);
	*on = strcasecmp(entry->value, "true") == 0;
	return *on || strcasecmp(entry->value, "false") == 0;
}

static bool read_opacity(const char *text, int *opacity, char *cause, size_t size)
{
	char *end = NULL;
	long percent = strtol(text, &end, 10);
	snprintf(cause, size, "opacity must be a number from 1 to 100, not \"%.80s\"", text);
	*opacity = clamp(percent, 0, 100);
	return !*end && percent >= 1 && percent <= 100;
}

static bool read_setting(struct habit *habit, const struct ini_file_entry *entry, char *cause,
                         size_t size)
{
	if (strcasecmp(entry->key, "pinned") == 0) {
		return read_switch(entry, &habit->pinned, cause, size);
	}
	if (strcasecmp(entry->key, "secure") == 0) {
		return read_switch(entry, &habit->secure, cause, size);
	}
	if (strcasecmp(entry->key, "opacity") == 0) {
		return read_opacity(entry->value, &habit->opacity, cause, size);
	}
	if (strcasecmp(entry->key, "display") == 0) {
		return read_name("a display's name", entry->value, habit->display, sizeof(habit->display),
		                 cause, size);
	}
	snprintf(cause, size,
	         "unknown key \"%.80s\"; the keys are app_id, pinned, secure, opacity and display",
	         entry->key);
	return false;
}

/* A heading names the package, and each app_id under it begins a record. */
struct reader {
	struct habits_list *list;
	char package[LIMIT_PACKAGE_NAME + 1];
	struct habits_record *record; /* NULL until the section has an app_id */
};

static bool begin_record(struct reader *reader, const char *text, char *cause, size_t size)
{
	char app_id[HABITS_APP_ID_SIZE];
	if (!read_name("an app_id", text, app_id, sizeof(app_id), cause, size)) {
		return false;
	}
	if (habits_file_find(reader->list, reader->package, app_id)) {
		snprintf(cause, size, "this package has the app_id \"%.80s\" twice", app_id);
		return false;
	}
	if (!(reader->record = append(reader->list))) {
		snprintf(cause, size, "there is room for %d apps", HABITS_MAX);
		return false;
	}
	snprintf(reader->record->package, sizeof(reader->record->package), "%s", reader->package);
	snprintf(reader->record->app_id, sizeof(reader->record->app_id), "%s", app_id);
	return true;
}

static bool read_entry(void *data, const struct ini_file_entry *entry, char *cause, size_t size)
{
	struct reader *reader = data;
	if (!entry->key) {
		reader->record = NULL;
		return read_name("a package's name", entry->section, reader->package,
		                 sizeof(reader->package), cause, size);
	}
	if (*reader->package && strcasecmp(entry->key, "app_id") == 0) {
		return begin_record(reader, entry->value, cause, size);
	}
	if (!reader->record) {
		snprintf(cause, size, "\"%.80s\" needs %s above it", entry->key,
		         *reader->package ? "an app_id" : "a [package] heading");
		return false;
	}
	return read_setting(&reader->record->habit, entry, cause, size);
}

bool habits_file_read(const char *path, struct habits_list *list, char *error, size_t size)
{
	*list = (struct habits_list){0};
	bool done =
		state_file_read(&kind, path, read_entry, &(struct reader){.list = list}, error, size);
	if (!done) {
		habits_file_release(list);
	}
	return done;
}

static void print_record(FILE *out, const struct habits_record *record)
{
	const struct habit *habit = &record->habit;
	fputs("\n[", out);
	state_file_quote(out, record->package);
	fputs("]\napp_id = ", out);
	state_file_quote(out, record->app_id);
	fprintf(out, "\n%s%s", habit->pinned ? "pinned = true\n" : "",
	        habit->secure ? "secure = true\n" : "");
	if (habit->opacity) {
		fprintf(out, "opacity = %d\n", habit->opacity);
	}
	if (*habit->display) {
		fputs("display = ", out);
		state_file_quote(out, habit->display);
		fputc('\n', out);
	}
}

static void print_list(FILE *out, const void *data)
{
	const struct habits_list *list = data;
	for (int i = 0; i < list->count; i++) {
		print_record(out, &list->records[i]);
	}
}

bool habits_file_update(const char *path, const struct habits_record *record, char *error,
                        size_t size)
{
	struct atomic_file file;
	if (!atomic_file_lock(&file, path)) {
		return state_file_cannot_write(path, error, size);
	}
	struct habits_list list;
	bool done = habits_file_read(path, &list, error, size);
	if (done && !habits_file_put(&list, record)) {
		snprintf(error, size, "%s: there is room for %d apps", path, HABITS_MAX);
		done = false;
	}
	done = done && (state_file_write(&kind, &file, print_list, &list) ||
	                state_file_cannot_write(path, error, size));
	habits_file_release(&list);
	atomic_file_unlock(&file);
	return done;
}
