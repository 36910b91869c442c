#include "shell/notifications/item.h"

#include "shell/parts/clock.h"
#include "shell/parts/glyph.h"
#include "shell/parts/label.h"
#include "shell/parts/linear.h"
#include "shell/parts/panel.h"
#include "shell/parts/picture.h"
#include "shell/parts/progress.h"
#include "shell/parts/wording.h"

#define PICTURE_SIZE 40
#define SENDER_ICON_SIZE 20
#define PACKAGE_CHARACTERS 36
#define BUTTONS_IN_ROW 3
#define CHARACTERS_IN_ROW 27
#define BUTTON_COLOR 0x14ffffff
#define BODY_COLOR 0xffc9d1de

struct item {
	struct shell *shell;
	uint32_t id;
	struct fanlight_view *view, *face, *canvas, *summary, *time, *body, *cross, *tray;
	struct fanlight_view *buttons[NOTIFICATIONS(LIMIT_ACTIONS)]; /* NULL for the default action */
	struct progress progress;
	cairo_surface_t *picture;
	GPtrArray *actions; /* as a note has them; NULL at first */
};

struct fanlight_view *item_make_button(struct fanlight_view *view, const char *label,
                                       fanlight_click_func clicked, void *data)
{
	fanlight_view_set_label(view, label);
	fanlight_view_on_click(view, clicked, data);
	return view;
}

struct fanlight_view *item_add_button(struct fanlight_view *container, const char *text,
                                      fanlight_click_func clicked, void *data)
{
	g_autofree char *line = label_tidy(text);
	struct fanlight_view *button =
		fanlight_view_add(container, fanlight_button_create(fanlight_view_get_context(container),
	                                                        line, clicked, data));
	fanlight_text_set_max_lines(button, 1);
	fanlight_text_set_color(button, FANLIGHT_COLOR_ACCENT);
	fanlight_view_set_background(button, 0, SHELL_RADIUS);
	fanlight_view_set_padding(button, 10, 14, 10, 14);
	return item_make_button(button, NULL, clicked, data);
}

void item_add_sender(struct fanlight_view *row, struct icon *icon, struct badge *badge)
{
	icon_add(icon, row, SENDER_ICON_SIZE, FANLIGHT_TEXT_CAPTION);
	fanlight_text_set_color(icon->tile, FANLIGHT_COLOR_TEXT);
	icon_set_badge(icon, badge);
	struct fanlight_view *lines = linear_add(row, FANLIGHT_VERTICAL, 0);
	fanlight_view_set_weight(lines, 1);
	fanlight_view_set_padding(lines, 8, 0, 0, 0);
	struct fanlight_view *name = label_add(lines, FANLIGHT_TEXT_CAPTION, 1);
	struct fanlight_view *package = label_add(lines, FANLIGHT_TEXT_CAPTION, 1);
	fanlight_text_set_color(name, FANLIGHT_COLOR_TEXT);
	fanlight_view_set_role(name, FANLIGHT_ROLE_HEADING);
	wording_set_badge(name, package, badge, PACKAGE_CHARACTERS);
	if (!badge->caveat) {
		fanlight_view_set_visible(package, false);
	}
}

static void invoke(void *data, struct fanlight_view *view)
{
	const struct item *item = data;
	const char *key = INBOX_DEFAULT_ACTION;
	for (size_t i = 0; i < item->actions->len / 2; i++) {
		key = item->buttons[i] == view ? item->actions->pdata[2 * i] : key;
	}
	fanlight_shell_notifications_v1_invoke(item->shell->inbox->proxy, item->id, key);
	/* The app may come to the front, and want the keyboard. */
	panel_close(item->shell);
}

static void dismiss(void *data, struct fanlight_view *view)
{
	const struct item *item = data;
	fanlight_shell_notifications_v1_dismiss(item->shell->inbox->proxy, item->id);
}

static bool have_same_strings(const GPtrArray *one, const GPtrArray *other)
{
	bool same = one && one->len == other->len;
	for (guint i = 0; same && i < one->len; i++) {
		same = g_str_equal(one->pdata[i], other->pdata[i]);
	}
	return same;
}

static void show_actions(struct item *item, GPtrArray *actions)
{
	g_clear_pointer(&item->actions, g_ptr_array_unref);
	item->actions = g_ptr_array_ref(actions);
	fanlight_view_clear(item->tray);
	fanlight_view_on_click(item->face, NULL, NULL);
	struct fanlight_view *row = NULL;
	long in_row = 0, widest = 0;
	for (size_t i = 0; i < actions->len / 2; i++) {
		const char *key = actions->pdata[2 * i], *label = actions->pdata[2 * i + 1];
		item->buttons[i] = NULL;
		if (g_str_equal(key, INBOX_DEFAULT_ACTION)) {
			item_make_button(item->face, NULL, invoke, item);
			continue;
		}
		label = *label ? label : key;
		widest = MAX(widest, g_utf8_strlen(label, -1));
		if (!row || ++in_row > BUTTONS_IN_ROW || in_row * widest > CHARACTERS_IN_ROW) {
			row = linear_add(item->tray, FANLIGHT_HORIZONTAL, 6);
			in_row = 1;
			widest = g_utf8_strlen(label, -1);
		}
		item->buttons[i] = item_add_button(row, label, invoke, item);
		fanlight_view_set_background(item->buttons[i], BUTTON_COLOR, SHELL_RADIUS);
		fanlight_view_set_weight(item->buttons[i], 1);
	}
	fanlight_view_set_visible(item->tray, row);
}

/* Its line breaks are kept, as far as there are lines to show. */
static void show_body(struct item *item, const char *body, int lines)
{
	g_auto(GStrv) parts = g_strsplit(body, "\n", lines);
	g_autoptr(GString) text = g_string_new("");
	for (char **part = parts; *part; part++) {
		g_autofree char *line = label_tidy(*part);
		g_string_append_printf(text, "%s%s", text->len && *line ? "\n" : "", line);
	}
	fanlight_text_set_max_lines(item->body, lines);
	fanlight_text_set(item->body, text->str);
	fanlight_view_set_visible(item->body, text->len > 0);
}

static void show_time(struct item *item, int64_t posted)
{
	g_autoptr(GDateTime) then = g_date_time_new_from_unix_local(posted);
	g_autoptr(GDateTime) now = g_date_time_new_from_unix_local(clock_seconds());
	bool today = g_date_time_get_day_of_year(then) == g_date_time_get_day_of_year(now);
	g_autofree char *text = g_date_time_format(then, today ? "%H:%M" : "%-d %b");
	label_set(item->time, text);
}

void item_show(struct item *item, const struct note *note, int body_lines)
{
	item->id = note->id;
	label_set(item->summary, note->summary);
	fanlight_text_set_color(item->summary,
	                        note->critical ? FANLIGHT_COLOR_DANGER : FANLIGHT_COLOR_TEXT);
	show_time(item, note->posted);
	show_body(item, note->body, body_lines);
	progress_set(&item->progress, note->progress);
	if (note->picture != item->picture) {
		cairo_surface_destroy(item->picture);
		item->picture = cairo_surface_reference(note->picture);
		fanlight_view_invalidate(item->canvas);
	}
	fanlight_view_set_visible(item->canvas, item->picture);
	if (!have_same_strings(item->actions, note->actions)) {
		show_actions(item, note->actions);
	}
}

static void draw_picture(void *data, cairo_t *cr, double width, double height)
{
	picture_draw(((const struct item *)data)->picture, cr, width, height, false);
}

static void add_face(struct item *item)
{
	item->face = linear_add(item->view, FANLIGHT_HORIZONTAL, 0);
	fanlight_view_set_gravity(item->face, FANLIGHT_GRAVITY_TOP);
	fanlight_view_set_background(item->face, 0, ITEM_RADIUS);
	struct fanlight_view *content = linear_add(item->face, FANLIGHT_HORIZONTAL, 12);
	fanlight_view_set_weight(content, 1);
	fanlight_view_set_padding(content, 12, 12, 0, 12);
	item->canvas = fanlight_view_add(
		content, fanlight_canvas_create(item->shell->context, draw_picture, item));
	fanlight_view_set_size(item->canvas, PICTURE_SIZE, PICTURE_SIZE);
	fanlight_view_set_background(item->canvas, 0, 6);
	fanlight_view_set_layout_gravity(item->canvas, FANLIGHT_GRAVITY_TOP);

	struct fanlight_view *lines = linear_add(content, FANLIGHT_VERTICAL, 2);
	fanlight_view_set_weight(lines, 1);
	struct fanlight_view *heading = linear_add(lines, FANLIGHT_HORIZONTAL, 8);
	item->summary = label_add(heading, FANLIGHT_TEXT_TITLE, 2);
	fanlight_view_set_weight(item->summary, 1);
	item->time = label_add(heading, FANLIGHT_TEXT_CAPTION, 1);
	fanlight_view_set_layout_gravity(item->time, FANLIGHT_GRAVITY_TOP);
	fanlight_view_set_padding(item->time, 0, 2, 0, 0);
	item->body = label_add(lines, FANLIGHT_TEXT_BODY, 1);
	fanlight_text_set_color(item->body, BODY_COLOR);
	progress_add(&item->progress, lines);
	item->cross =
		item_make_button(glyph_add(item->face, GLYPH_CROSS, FITTING_TARGET, FITTING_TARGET),
	                     _("Dismiss"), dismiss, item);
}

struct item *item_create(struct shell *shell, struct fanlight_view *container)
{
	struct item *item = g_new0(struct item, 1);
	item->shell = shell;
	item->view = linear_add(container, FANLIGHT_VERTICAL, 0);
	fanlight_view_set_background(item->view, FANLIGHT_COLOR_RAISED, ITEM_RADIUS);
	fanlight_view_set_role(item->view, FANLIGHT_ROLE_LIST_ITEM);
	add_face(item);
	item->tray = linear_add(item->view, FANLIGHT_VERTICAL, 6);
	fanlight_view_set_padding(item->tray, 8, 0, 8, 8);
	return item;
}

void item_destroy(void *data)
{
	struct item *item = data;
	cairo_surface_destroy(item->picture);
	g_clear_pointer(&item->actions, g_ptr_array_unref);
	g_free(item);
}

struct fanlight_view *item_view(const struct item *item)
{
	return item->view;
}

bool item_has_focus(const struct item *item)
{
	bool has = fanlight_view_has_focus(item->face) || fanlight_view_has_focus(item->cross);
	for (guint i = 0; i < item->actions->len / 2; i++) {
		has = has || (item->buttons[i] && fanlight_view_has_focus(item->buttons[i]));
	}
	return has;
}

void item_focus(const struct item *item)
{
	fanlight_view_focus(item->cross);
}
