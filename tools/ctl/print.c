#include "tools/ctl/print.h"

#include <stdlib.h>
#include <string.h>

#include "tools/common/text.h"
#include "tools/ctl/field.h"
#include "tools/ctl/table.h"

typedef void (*row_func)(struct table *table, struct json_object *item);

static void print_table(FILE *stream, struct json_object *items, const char *headings,
                        row_func add_row, const char *if_empty)
{
	if (field_count(items) == 0) {
		fprintf(stream, "%s\n", if_empty);
		return;
	}
	struct table table;
	table_init(&table, headings);
	for (size_t i = 0; i < field_count(items); i++) {
		add_row(&table, json_object_array_get_idx(items, i));
	}
	table_finish(&table, stream);
}

static void add_field(struct table *table, struct json_object *item, const char *key)
{
	table_add(table, field_text(item, key));
}

static void add_yes_no(struct table *table, struct json_object *item, const char *key)
{
	table_add(table, field_bool(item, key) ? "yes" : "no");
}

static void add_box(struct table *table, struct json_object *box)
{
	table_addf(table, "%dx%d at %d,%d", field_int(box, "width"), field_int(box, "height"),
	           field_int(box, "x"), field_int(box, "y"));
}

/* Joins an array's strings, or the names of an object's members that have the value `wanted`. */
static void add_list(struct table *table, struct json_object *list, const char *wanted)
{
	char *text = NULL;
	size_t size = 0;
	FILE *stream = text_need(open_memstream(&text, &size));
	for (size_t i = 0; i < field_count(list); i++) {
		fprintf(stream, ",%s", json_object_get_string(json_object_array_get_idx(list, i)));
	}
	if (wanted && json_object_is_type(list, json_type_object)) {
		json_object_object_foreach (list, key, value) {
			if (value && strcmp(json_object_get_string(value), wanted) == 0) {
				fprintf(stream, ",%s", key);
			}
		}
	}
	fclose(stream);
	table_add(table, text + (size > 0));
	free(text);
}

static void add_window(struct table *table, struct json_object *window)
{
	add_field(table, window, "id");
	add_field(table, window, "title");
	add_field(table, window, "package");
	add_field(table, window, "type");
	add_box(table, field_get(window, "frame"));
	bool visible = field_bool(window, "visible");
	bool elsewhere = !visible && strcmp(field_text(window, "hidden_by"), "workspace") == 0;
	table_addf(table, "%s%s%s%s%s%s%s",
	           !visible                        ? "hidden: "
	           : field_bool(window, "focused") ? "focused"
	                                           : "visible",
	           visible ? "" : field_text(window, "hidden_by"), elsewhere ? " " : "",
	           elsewhere ? field_text(window, "workspace") : "",
	           field_bool(window, "pinned") ? ", pinned" : "",
	           field_bool(window, "attention") ? ", wants attention" : "",
	           field_bool(window, "responding") ? "" : ", not responding");
	add_list(table, field_get(window, "flags"), NULL);
	add_list(table, field_get(window, "rules"), NULL);
}

void print_windows_to(FILE *stream, struct json_object *windows)
{
	print_table(stream, windows, "ID TITLE PACKAGE TYPE FRAME STATE FLAGS RULES", add_window,
	            "There are no windows.");
}

void print_windows(struct json_object *windows)
{
	print_windows_to(stdout, windows);
}

static const char *toast_text(struct json_object *toast)
{
	return field_get(toast, "text") ? field_text(toast, "text") : "(custom)";
}

static void add_toast(struct table *table, struct json_object *toast)
{
	add_field(table, toast, "id");
	add_field(table, toast, "package");
	table_add(table, field_bool(toast, "showing") ? "showing" : "waiting");
	table_addf(table, "%d ms", field_int(toast, "duration"));
	table_add(table, toast_text(toast));
}

void print_toasts_to(FILE *stream, struct json_object *toasts)
{
	print_table(stream, toasts, "ID PACKAGE STATE DURATION TEXT", add_toast,
	            "There are no toasts.");
}

void print_toasts(struct json_object *toasts)
{
	print_toasts_to(stdout, toasts);
}

static void add_notification(struct table *table, struct json_object *notification)
{
	add_field(table, notification, "id");
	add_field(table, notification, "package");
	add_field(table, notification, "urgency");
	add_yes_no(table, notification, "showing");
	add_list(table, field_get(notification, "actions"), NULL);
	add_field(table, notification, "summary");
	add_field(table, notification, "body");
}

void print_notifications(struct json_object *notifications)
{
	print_table(stdout, notifications, "ID PACKAGE URGENCY SHOWING ACTIONS SUMMARY BODY",
	            add_notification, "There are no notifications.");
}

static void add_package(struct table *table, struct json_object *package)
{
	add_field(table, package, "package");
	add_field(table, package, "clients");
	add_field(table, package, "importance");
	add_yes_no(table, package, "sandboxed");
	add_yes_no(table, package, "suspended");
	add_list(table, field_get(package, "permissions"), "granted");
	add_list(table, field_get(package, "permissions"), "denied");
}

void print_permissions(struct json_object *packages)
{
	print_table(stdout, packages, "PACKAGE CLIENTS IMPORTANCE SANDBOXED SUSPENDED GRANTED DENIED",
	            add_package, "There are no packages.");
}

static void add_user(struct table *table, struct json_object *user)
{
	add_field(table, user, "name");
	add_field(table, user, "clients");
	add_yes_no(table, user, "current");
}

void print_users(struct json_object *users)
{
	print_table(stdout, users, "NAME CLIENTS CURRENT", add_user, "There are no users.");
}

static void add_surface(struct table *table, struct json_object *surface)
{
	add_field(table, surface, "window");
	add_field(table, surface, "kind");
	add_box(table, field_get(surface, "geometry"));
	add_box(table, field_get(surface, "extent"));
}

void print_surfaces(struct json_object *surfaces)
{
	print_table(stdout, surfaces, "WINDOW KIND GEOMETRY EXTENT", add_surface, "Nothing shows.");
}

static void add_display(struct table *table, struct json_object *display)
{
	add_field(table, display, "name");
	add_box(table, display);
	add_yes_no(table, display, "private");
	table_add(table, field_bool(display, "on") ? "on" : "off");
}

void print_displays(struct json_object *displays)
{
	print_table(stdout, displays, "NAME AREA PRIVATE POWER", add_display, "There are no displays.");
}

static void add_touchscreen(struct table *table, struct json_object *device)
{
	add_field(table, device, "kind");
	add_field(table, device, "output");
	add_field(table, device, "path");
	add_field(table, device, "name");
}

void print_touchscreens(struct json_object *devices)
{
	print_table(stdout, devices, "KIND OUTPUT PATH NAME", add_touchscreen,
	            "There are no touchscreens or pen tablets.");
}

void print_status(struct json_object *status)
{
	struct table table;
	table_init(&table, "KEYGUARD LOCKER SCREEN");
	add_field(&table, status, "keyguard");
	add_field(&table, status, "locker");
	table_add(&table, field_bool(status, "asleep")       ? "off"
	                  : field_bool(status, "kept_awake") ? "kept on"
	                                                     : "on");
	table_finish(&table, stdout);
}

void print_rotation(struct json_object *rotation)
{
	struct table table;
	table_init(&table, "DISPLAY DEGREES SENSOR LOCKED");
	add_field(&table, rotation, "display");
	add_field(&table, rotation, "degrees");
	add_yes_no(&table, rotation, "sensor");
	add_yes_no(&table, rotation, "locked");
	table_finish(&table, stdout);
}

static void add_verdict(struct table *table, struct json_object *window)
{
	add_field(table, window, "id");
	add_field(table, window, "title");
	add_field(table, window, "type");
	add_field(table, window, "verdict");
	add_field(table, window, "why");
}

static void write_window(struct json_object *window)
{
	printf("window %d \"", field_int(window, "id"));
	text_write(stdout, field_text(window, "title"));
	fputs("\" of ", stdout);
	text_write(stdout, field_text(window, "package"));
}

void print_explanation(struct json_object *explanation)
{
	struct json_object *target = field_get(explanation, "target");
	printf("A touch at %g,%g goes to ", json_object_get_double(field_get(explanation, "x")),
	       json_object_get_double(field_get(explanation, "y")));
	if (target) {
		write_window(target);
	} else {
		fputs("no window", stdout);
	}
	puts(".");
	struct json_object *dropped = field_get(explanation, "dropped");
	if (dropped) {
		fputs("It is dropped because of ", stdout);
		write_window(field_get(dropped, "blame"));
		printf(": %s.\n", field_text(dropped, "why"));
	}
	print_table(stdout, field_get(explanation, "windows"), "ID TITLE TYPE VERDICT WHY", add_verdict,
	            "There are no windows.");
}

void print_clock(struct json_object *result)
{
	printf("%s ms\n", field_text(result, "now"));
}

void print_name(struct json_object *result)
{
	text_write(stdout, field_text(result, "name"));
	putchar('\n');
}

static void write_member(const char *key, struct json_object *value)
{
	if (strcmp(key, "window") == 0) {
		struct json_object *frame = field_get(value, "frame");
		write_window(value);
		printf(", %s, %dx%d at %d,%d, ", field_text(value, "type"), field_int(frame, "width"),
		       field_int(frame, "height"), field_int(frame, "x"), field_int(frame, "y"));
		if (field_bool(value, "visible")) {
			fputs(field_bool(value, "focused") ? "focused" : "visible", stdout);
		} else {
			printf("hidden: %s", field_text(value, "hidden_by"));
		}
	} else if (strcmp(key, "toast") == 0) {
		printf("toast %d \"", field_int(value, "id"));
		text_write(stdout, toast_text(value));
		fputs("\" of ", stdout);
		text_write(stdout, field_text(value, "package"));
	} else if (strcmp(key, "notification") == 0) {
		printf("notification %s \"", field_text(value, "id"));
		text_write(stdout, field_text(value, "summary"));
		fputs("\" of ", stdout);
		text_write(stdout, field_text(value, "package"));
	} else {
		printf("%s=", key);
		text_write(stdout, json_object_to_json_string_ext(value, JSON_C_TO_STRING_NOSLASHESCAPE));
	}
}

void print_event(struct json_object *event)
{
	if (!field_get(event, "event")) {
		return;
	}
	printf("%-19s", field_text(event, "event"));
	json_object_object_foreach (event, key, value) {
		if (strcmp(key, "event") != 0) {
			putchar(' ');
			write_member(key, value);
		}
	}
	putchar('\n');
	fflush(stdout);
}
