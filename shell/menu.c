#include "shell/menu.h"

#include <xkbcommon/xkbcommon-keysyms.h>

#include "shell/label.h"
#include "shell/picture.h"

#define MAX_ROWS 8
#define ROW_HEIGHT 48
#define ICON_SIZE 32
#define THUMB_WIDTH 4
#define SHORTEST_THUMB 24
#define SELECTED_COLOR 0xff3d475cU

struct row {
	struct menu *menu;
	struct fanlight_view *view, *picture, *letter, *name, *comment;
	const struct entry *entry;
	cairo_surface_t *icon; /* the menu's */
};

struct menu {
	GPtrArray *entries;
	GHashTable *icons; /* by entry; read when they first come into view */
	struct row rows[MAX_ROWS];
	struct fanlight_view *scrollbar;
	struct fanlight_source *resized;
	int page; /* the rows that the display has room for */
	int first, selected, first_at_down;
	menu_choose_func chosen;
	void *data;
};

static cairo_surface_t *icon_of(struct menu *menu, const struct entry *entry)
{
	if (entry->icon && !g_hash_table_contains(menu->icons, entry)) {
		g_hash_table_insert(menu->icons, (void *)entry, picture_load_icon(entry->icon));
	}
	return g_hash_table_lookup(menu->icons, entry);
}

static void fill_row(struct row *row, const struct entry *entry)
{
	static const uint32_t tiles[] = {0xff4f7fc0, 0xff3f9480, 0xffb8703f,
	                                 0xff8668c0, 0xffb85c78, 0xff5d8a48};
	row->entry = entry;
	row->icon = icon_of(row->menu, entry);
	char initial[8] = "";
	g_unichar_to_utf8(g_unichar_toupper(g_utf8_get_char(entry->name)), initial);
	label_set(row->letter, initial);
	fanlight_view_set_background(row->letter, tiles[g_str_hash(entry->name) % G_N_ELEMENTS(tiles)],
	                             SHELL_RADIUS);
	fanlight_view_set_visible(row->letter, !row->icon);
	fanlight_view_set_visible(row->picture, row->icon);
	label_set(row->name, entry->name);
	label_set(row->comment, entry->comment);
}

static void scroll_to(struct menu *menu, int first)
{
	int count = (int)menu->entries->len;
	menu->first = CLAMP(first, 0, MAX(count - menu->page, 0));
	menu->selected = CLAMP(menu->selected, menu->first, menu->first + menu->page - 1);
	for (int i = 0; i < MAX_ROWS; i++) {
		struct row *row = &menu->rows[i];
		int index = menu->first + i;
		bool shown = i < menu->page && index < count;
		if (shown) {
			fill_row(row, menu->entries->pdata[index]);
		}
		fanlight_view_set_visible(row->view, shown);
		fanlight_view_set_background(row->view, index == menu->selected ? SELECTED_COLOR : 0,
		                             SHELL_RADIUS);
	}
	fanlight_view_set_size(menu->scrollbar, count > menu->page ? 2 * THUMB_WIDTH : 0,
	                       FANLIGHT_SIZE_WRAP_CONTENT);
	fanlight_view_invalidate(menu->scrollbar);
}

static void select_entry(struct menu *menu, int index)
{
	menu->selected = CLAMP(index, 0, MAX((int)menu->entries->len - 1, 0));
	scroll_to(menu, CLAMP(menu->first, menu->selected - menu->page + 1, menu->selected));
}

void menu_set_entries(struct menu *menu, GPtrArray *entries)
{
	g_ptr_array_unref(menu->entries);
	menu->entries = entries;
	select_entry(menu, 0);
}

static int distance_of(const struct menu *menu, uint32_t keysym)
{
	switch (keysym) {
	case XKB_KEY_Down:
	case XKB_KEY_Tab:
		return 1;
	case XKB_KEY_Up:
	case XKB_KEY_ISO_Left_Tab:
		return -1;
	case XKB_KEY_Page_Down:
		return menu->page;
	case XKB_KEY_Page_Up:
		return -menu->page;
	case XKB_KEY_End:
		return (int)menu->entries->len;
	case XKB_KEY_Home:
		return -(int)menu->entries->len;
	default:
		return 0;
	}
}

bool menu_handle_key(struct menu *menu, const struct fanlight_key *key)
{
	int distance = distance_of(menu, key->keysym);
	bool chooses =
		(key->keysym == XKB_KEY_Return || key->keysym == XKB_KEY_KP_Enter) && menu->entries->len;
	if (chooses) {
		menu->chosen(menu->data, menu->entries->pdata[menu->selected]);
	} else if (distance) {
		select_entry(menu, menu->selected + distance);
	}
	return chooses || distance;
}

static void handle_click(void *data, struct fanlight_view *view)
{
	const struct row *row = data;
	row->menu->chosen(row->menu->data, row->entry);
}

static bool handle_drag(void *data, struct fanlight_view *view, const struct fanlight_touch *touch)
{
	struct menu *menu = data;
	if (touch->phase == FANLIGHT_GESTURE_PHASE_DOWN) {
		menu->first_at_down = menu->first;
	} else if (touch->dragging) {
		double rows = (touch->screen_y - touch->down_y) / ROW_HEIGHT;
		/* Rows follow the finger, and the scrollbar's thumb does too. */
		rows *= view == menu->scrollbar ? (double)menu->entries->len / menu->page : -1;
		scroll_to(menu, menu->first_at_down + (int)rows);
	}
	return true;
}

static void handle_wheel(void *data, struct fanlight_view *view, int steps)
{
	struct menu *menu = data;
	scroll_to(menu, menu->first + steps);
}

static void handle_resize(void *data)
{
	struct menu *menu = data;
	select_entry(menu, menu->selected);
}

static void draw_icon(void *data, cairo_t *cr, double width, double height)
{
	picture_draw(((const struct row *)data)->icon, cr, width, height, false);
}

static void draw_scrollbar(void *data, cairo_t *cr, double width, double height)
{
	const struct menu *menu = data;
	int count = (int)menu->entries->len;
	if (count > menu->page) {
		double length = MAX(height * menu->page / count, SHORTEST_THUMB);
		double top = (height - length) * menu->first / (count - menu->page);
		cairo_move_to(cr, width - THUMB_WIDTH / 2.0, top + THUMB_WIDTH);
		cairo_rel_line_to(cr, 0, length - 2 * THUMB_WIDTH);
		cairo_set_line_width(cr, THUMB_WIDTH);
		cairo_set_line_cap(cr, CAIRO_LINE_CAP_ROUND);
		fanlight_cairo_set_color(cr, 0x40ffffff);
		cairo_stroke(cr);
	}
}

/* The scrollbar is as tall as the rows, so it is the one to learn how many of them fit. */
static void measure_scrollbar(void *data, int *width, int *height)
{
	struct menu *menu = data;
	int page = CLAMP(*height / ROW_HEIGHT, 1, MAX_ROWS);
	if (page != menu->page) {
		menu->page = page;
		fanlight_timer_start(menu->resized, 0);
	}
	*height = MIN(page, (int)menu->entries->len) * ROW_HEIGHT;
}

static void add_row(struct menu *menu, struct row *row, struct fanlight_view *column)
{
	struct fanlight_context *context = fanlight_view_get_context(column);
	row->menu = menu;
	row->view = fanlight_view_add(column, fanlight_linear_create(context, FANLIGHT_HORIZONTAL, 12));
	fanlight_view_set_size(row->view, FANLIGHT_SIZE_MATCH_PARENT, ROW_HEIGHT);
	fanlight_view_set_padding(row->view, 8, 0, 8, 0);
	fanlight_view_set_gravity(row->view, FANLIGHT_GRAVITY_CENTER_VERTICAL);
	fanlight_view_on_click(row->view, handle_click, row);
	fanlight_view_on_touch(row->view, handle_drag, menu);

	row->picture = fanlight_view_add(row->view, fanlight_canvas_create(context, draw_icon, row));
	fanlight_view_set_size(row->picture, ICON_SIZE, ICON_SIZE);
	row->letter = label_add(row->view, FANLIGHT_TEXT_TITLE, 1);
	fanlight_view_set_size(row->letter, ICON_SIZE, ICON_SIZE);
	fanlight_view_set_gravity(row->letter, FANLIGHT_GRAVITY_CENTER);

	struct fanlight_view *lines =
		fanlight_view_add(row->view, fanlight_linear_create(context, FANLIGHT_VERTICAL, 0));
	fanlight_view_set_weight(lines, 1);
	row->name = label_add(lines, FANLIGHT_TEXT_BODY, 1);
	row->comment = label_add(lines, FANLIGHT_TEXT_CAPTION, 1);
}

static void free_icon(void *icon)
{
	cairo_surface_destroy(icon);
}

struct menu *menu_create(struct fanlight_view *container, menu_choose_func chosen, void *data)
{
	struct fanlight_context *context = fanlight_view_get_context(container);
	struct menu *menu = g_new(struct menu, 1);
	*menu = (struct menu){
		.entries = g_ptr_array_new(),
		.icons = g_hash_table_new_full(NULL, NULL, NULL, free_icon),
		.resized = fanlight_timer_create(context, handle_resize, menu),
		.page = MAX_ROWS,
		.chosen = chosen,
		.data = data,
	};
	struct fanlight_view *view =
		fanlight_view_add(container, fanlight_linear_create(context, FANLIGHT_HORIZONTAL, 0));
	fanlight_view_on_scroll(view, handle_wheel, menu);
	struct fanlight_view *column =
		fanlight_view_add(view, fanlight_linear_create(context, FANLIGHT_VERTICAL, 0));
	fanlight_view_set_weight(column, 1);
	for (int i = 0; i < MAX_ROWS; i++) {
		add_row(menu, &menu->rows[i], column);
	}
	menu->scrollbar =
		fanlight_view_add(view, fanlight_canvas_create(context, draw_scrollbar, menu));
	fanlight_canvas_on_measure(menu->scrollbar, measure_scrollbar);
	fanlight_view_on_touch(menu->scrollbar, handle_drag, menu);
	scroll_to(menu, 0);
	return menu;
}

void menu_destroy(struct menu *menu)
{
	fanlight_source_destroy(menu->resized);
	g_ptr_array_unref(menu->entries);
	g_hash_table_unref(menu->icons);
	g_free(menu);
}
