#include "shell/launcher/menu.h"

#include <xkbcommon/xkbcommon-keysyms.h>

#include "shell/parts/icon.h"
#include "shell/parts/label.h"
#include "shell/parts/picture.h"
#include "shell/parts/scroller.h"

#define MAX_ROWS 8
#define ROW_HEIGHT 48
#define ICON_SIZE 32
#define SELECTED_COLOR 0xff3d475cU

struct row {
	struct menu *menu;
	struct fanlight_view *view, *name, *comment;
	const struct entry *entry;
	struct icon icon; /* its picture is the menu's */
};

struct menu {
	GPtrArray *entries;
	GHashTable *icons; /* by entry; read when they first come into view */
	struct row rows[MAX_ROWS];
	struct scroller scroller;
	int selected;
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
	row->entry = entry;
	icon_set(&row->icon, entry->name, icon_of(row->menu, entry));
	label_set(row->name, entry->name);
	label_set(row->comment, entry->comment);
}

static void fill(void *data)
{
	struct menu *menu = data;
	const struct scroller *scroller = &menu->scroller;
	menu->selected = CLAMP(menu->selected, scroller->first, scroller->first + scroller->page - 1);
	for (int i = 0; i < MAX_ROWS; i++) {
		struct row *row = &menu->rows[i];
		int index = scroller->first + i;
		bool shown = scroller_shows(scroller, i);
		if (shown) {
			fill_row(row, menu->entries->pdata[index]);
		}
		fanlight_view_set_visible(row->view, shown);
		fanlight_view_set_selected(row->view, index == menu->selected);
		fanlight_view_set_background(row->view, index == menu->selected ? SELECTED_COLOR : 0,
		                             SHELL_RADIUS);
	}
}

static void select_entry(struct menu *menu, int index)
{
	menu->selected = CLAMP(index, 0, MAX((int)menu->entries->len - 1, 0));
	scroller_reveal(&menu->scroller, menu->selected);
}

void menu_set_entries(struct menu *menu, GPtrArray *entries)
{
	g_ptr_array_unref(menu->entries);
	menu->entries = entries;
	scroller_set_count(&menu->scroller, (int)entries->len);
	select_entry(menu, 0);
}

bool menu_handle_key(struct menu *menu, const struct fanlight_key *key)
{
	int distance = scroller_distance(&menu->scroller, key->keysym) + (key->keysym == XKB_KEY_Tab) -
	               (key->keysym == XKB_KEY_ISO_Left_Tab);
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

static void add_row(struct menu *menu, struct row *row, struct fanlight_context *context)
{
	row->menu = menu;
	row->view =
		scroller_add_row(&menu->scroller, fanlight_linear_create(context, FANLIGHT_HORIZONTAL, 12));
	fanlight_view_set_padding(row->view, 8, 0, 8, 0);
	fanlight_view_set_gravity(row->view, FANLIGHT_GRAVITY_CENTER_VERTICAL);
	fanlight_view_on_click(row->view, handle_click, row);
	fanlight_view_set_role(row->view, FANLIGHT_ROLE_LIST_ITEM);

	icon_add(&row->icon, row->view, ICON_SIZE, FANLIGHT_TEXT_TITLE);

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
		.scroller = {ROW_HEIGHT, MAX_ROWS, fill, .data = menu},
		.chosen = chosen,
		.data = data,
	};
	scroller_add(&menu->scroller, container);
	fanlight_view_set_role(menu->scroller.column, FANLIGHT_ROLE_LIST);
	fanlight_view_set_label(menu->scroller.column, _("Applications"));
	for (int i = 0; i < MAX_ROWS; i++) {
		add_row(menu, &menu->rows[i], context);
	}
	scroller_set_count(&menu->scroller, 0);
	return menu;
}

void menu_destroy(struct menu *menu)
{
	scroller_finish(&menu->scroller);
	g_ptr_array_unref(menu->entries);
	g_hash_table_unref(menu->icons);
	g_free(menu);
}
