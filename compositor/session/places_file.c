#include "compositor/session/places_file.h"

#include "compositor/config/setting.h"
#include "compositor/files/state_file.h"
#include "util/count.h"
#include "util/utf8.h"

static const struct state_file places_file = {
	.name = "places.ini",
	.version = 1,
	.comment =
		"# Where you have left each package's windows, the oldest first. Fanlight reads this\n"
		"# file when it starts, and rewrites it, without your comments, as you move them.\n",
};

/* One section of the file. */
struct draft {
	char package[LIMIT_PACKAGE_NAME + 1]; /* empty before the first heading */
	struct user user;
	struct place_name name;
	struct spot spot;
};

static const char *const modes[] = {
	[MODE_NORMAL] = "normal",
	[MODE_MAXIMIZED] = "maximized",
	[MODE_LEFT_HALF] = "left_half",
	[MODE_RIGHT_HALF] = "right_half",
};

static bool parse_user(const char *text, void *field)
{
	return state_file_unquote(text, field, LIMIT_USER_NAME + 1);
}

static bool parse_name(const char *text, void *field)
{
	return state_file_unquote(text, field, LIMIT_PLACE_NAME + 1);
}

static bool parse_display(const char *text, void *field)
{
	return state_file_unquote(text, field, sizeof((struct spot){0}.display));
}

static bool parse_offset(const char *text, void *field)
{
	return setting_parse_whole(text, -LIMIT_COORDINATE, LIMIT_COORDINATE, field);
}

static bool parse_length(const char *text, void *field)
{
	return setting_parse_whole(text, 1, LIMIT_COORDINATE, field);
}

static bool parse_mode(const char *text, void *field)
{
	for (size_t i = 0; i < COUNT(modes); i++) {
		if (modes[i] && setting_is_named(text, modes[i])) {
			*(enum window_mode *)field = (enum window_mode)i;
			return true;
		}
	}
	return false;
}

static const struct value_type user = {parse_user, "at most 64 bytes"};
static const struct value_type name = {parse_name, "at most 120 bytes"};
static const struct value_type display = {parse_display, "shorter than 64 bytes"};
static const struct value_type offset = {parse_offset, "a whole number, up to 1000000 either way"};
static const struct value_type length = {parse_length, "a whole number from 1 to 1000000"};
static const struct value_type mode = {parse_mode, "normal, maximized, left_half or right_half"};

#define FIELD(member) offsetof(struct draft, member)

static const struct setting keys[] = {
	{"PACKAGE", "user", &user, FIELD(user.name)},
	{"PACKAGE", "app_id", &name, FIELD(name.app_id)},
	{"PACKAGE", "tag", &name, FIELD(name.tag)},
	{"PACKAGE", "pinned", &setting_boolean, FIELD(name.pinned)},
	{"PACKAGE", "display", &display, FIELD(spot.display)},
	{"PACKAGE", "mode", &mode, FIELD(spot.mode)},
	{"PACKAGE", "moved", &setting_boolean, FIELD(spot.moved)},
	{"PACKAGE", "resized", &setting_boolean, FIELD(spot.resized)},
	{"PACKAGE", "from_right", &setting_boolean, FIELD(spot.from_right)},
	{"PACKAGE", "from_bottom", &setting_boolean, FIELD(spot.from_bottom)},
	{"PACKAGE", "x", &offset, FIELD(spot.box.x)},
	{"PACKAGE", "y", &offset, FIELD(spot.box.y)},
	{"PACKAGE", "width", &length, FIELD(spot.box.width)},
	{"PACKAGE", "height", &length, FIELD(spot.box.height)},
	{0},
};

struct reader {
	struct place_table *table;
	int sections;
	struct draft draft;
	struct ini_file_place heading, given[COUNT(keys)];
};

char *places_file_path(void)
{
	return state_file_path(&places_file);
}

static bool end_section(struct reader *reader, char *cause, size_t size)
{
	const struct draft *draft = &reader->draft;
	const struct spot *spot = &draft->spot;
	const char *missing = !*spot->display                  ? "display"
	                      : !spot->moved && !spot->resized ? NULL
	                      : !spot->box.width               ? "width"
	                      : !spot->box.height              ? "height"
	                                                       : NULL;
	if (!*draft->package) {
		return true;
	}
	if (missing) {
		snprintf(cause, size, "the section from line %d has no %s", reader->heading.line, missing);
		return false;
	}
	snprintf(cause, size, "out of memory");
	return place_table_put(reader->table, draft->package, &draft->user, &draft->name, spot);
}

static bool begin_section(struct reader *reader, const struct ini_file_entry *entry, char *cause,
                          size_t size)
{
	*reader = (struct reader){reader->table, reader->sections + 1, .draft.user = USER_DEFAULT,
	                          .heading = entry->place};
	if (reader->sections > LIMIT_PLACES) {
		snprintf(cause, size, "the file has more than %d places", LIMIT_PLACES);
		return false;
	}
	snprintf(cause, size, "a package's name is at most %d bytes", LIMIT_PACKAGE_NAME);
	return state_file_unquote(entry->section, reader->draft.package, sizeof(reader->draft.package));
}

static bool read_entry(void *data, const struct ini_file_entry *entry, char *cause, size_t size)
{
	struct reader *reader = data;
	if (!entry->key) {
		return end_section(reader, cause, size) && begin_section(reader, entry, cause, size);
	}
	if (!reader->sections) {
		snprintf(cause, size, "\"%.80s\" needs a [package] heading above it", entry->key);
		return false;
	}
	struct ini_file_entry field = *entry;
	field.section = keys[0].section;
	return setting_store(keys, &field, &reader->draft, reader->given, cause, size);
}

bool places_file_read(const char *path, struct place_table *table, char *error, size_t size)
{
	place_table_init(table);
	struct reader reader = {.table = table};
	char cause[100];
	bool done = state_file_read(&places_file, path, read_entry, &reader, error, size);
	if (done && !(done = end_section(&reader, cause, sizeof(cause)))) {
		snprintf(error, size, "%s:%d: %s", path, reader.heading.line, cause);
	}
	if (!done) {
		place_table_finish(table);
	}
	return done;
}

static void write_text(FILE *out, const char *key, const char *text)
{
	if (*text) {
		fprintf(out, "%s = ", key);
		state_file_quote(out, text);
		fputc('\n', out);
	}
}

static void write_flag(FILE *out, const char *key, bool set)
{
	write_text(out, key, set ? "true" : "");
}

static void write_place(FILE *out, const struct place *place)
{
	const struct spot *spot = &place->spot;
	fputs("\n[", out);
	state_file_quote(out, place->package);
	fputs("]\n", out);
	write_text(out, "user", place->user.name);
	write_text(out, "app_id", place->name.app_id);
	write_text(out, "tag", place->name.tag);
	write_flag(out, "pinned", place->name.pinned);
	write_text(out, "display", spot->display);
	write_text(out, "mode", modes[spot->mode]);
	write_flag(out, "moved", spot->moved);
	write_flag(out, "resized", spot->resized);
	if (spot->moved || spot->resized) {
		write_flag(out, "from_right", spot->from_right);
		write_flag(out, "from_bottom", spot->from_bottom);
		fprintf(out, "x = %d\ny = %d\nwidth = %d\nheight = %d\n", spot->box.x, spot->box.y,
		        spot->box.width, spot->box.height);
	}
}

static void write_places(FILE *out, const void *data)
{
	const struct place_table *table = data;
	list_each (place, &table->places, struct place, link) {
		/* One place must not make the whole file unreadable. */
		if (utf8_is_printable(place->package) && utf8_is_printable(place->spot.display)) {
			write_place(out, place);
		}
	}
}

bool places_file_update(const char *path, const struct place_table *changes, char *error,
                        size_t size)
{
	struct atomic_file file;
	if (!atomic_file_lock(&file, path)) {
		return state_file_cannot_write(path, error, size);
	}
	struct place_table stored;
	bool done = places_file_read(path, &stored, error, size) &&
	            ((place_table_merge(&stored, changes, 0) &&
	              state_file_write(&places_file, &file, write_places, &stored)) ||
	             state_file_cannot_write(path, error, size));
	place_table_finish(&stored);
	atomic_file_unlock(&file);
	return done;
}
