#include "shell/launcher/app_grid.h"

#include "client/views/scroll.h"
#include "shell/launcher/installs.h"
#include "shell/launcher/launcher.h"
#include "shell/launcher/starting.h"
#include "shell/parts/glyph.h"
#include "shell/parts/icon.h"
#include "shell/parts/label.h"
#include "shell/parts/linear.h"
#include "shell/parts/narrow.h"
#include "shell/parts/picture.h"
#include "shell/parts/window.h"

#define MARGIN 8
#define NARROWEST_CELL 84
#define ICON_SIZE 52
#define CELL_RADIUS 16
#define SCRIM_COLOR 0x500b0e18 /* keeps the names legible on any wallpaper */
#define SEARCH_COLOR 0x24ffffff

struct cell {
	struct app_grid *grid;
	const struct entry *entry;
	struct icon icon;
	cairo_surface_t *picture; /* or NULL */
};

struct app_grid {
	struct shell *shell;
	const char *display;
	struct fanlight_token *token;
	struct fanlight_view *view, *rows;
	struct installs *installs;
	GPtrArray *entries, *cells;
	int columns; /* 0 until the display is known */
};

static void free_cell(void *data)
{
	cairo_surface_destroy(((struct cell *)data)->picture);
	g_free(data);
}

static void launch(void *data, struct fanlight_view *view)
{
	const struct cell *cell = data;
	starting_launch(cell->grid->shell, cell->entry, cell->grid->display);
}

static void fill_cell(struct app_grid *grid, struct fanlight_view *view, const struct entry *entry)
{
	struct cell *cell = g_new(struct cell, 1);
	*cell =
		(struct cell){grid, entry, .picture = entry->icon ? picture_load_icon(entry->icon) : NULL};
	g_ptr_array_add(grid->cells, cell);
	fanlight_view_set_gravity(view, FANLIGHT_GRAVITY_CENTER_HORIZONTAL);
	fanlight_view_set_padding(view, 2, 10, 2, 10);
	fanlight_view_set_background(view, 0, CELL_RADIUS);
	fanlight_view_on_click(view, launch, cell);
	icon_add(&cell->icon, view, ICON_SIZE, FANLIGHT_TEXT_HEADLINE);
	icon_set(&cell->icon, entry->name, cell->picture);
	struct fanlight_view *name = label_add(view, FANLIGHT_TEXT_CAPTION, 2);
	fanlight_text_set_color(name, FANLIGHT_COLOR_TEXT);
	fanlight_view_set_gravity(name, FANLIGHT_GRAVITY_CENTER_HORIZONTAL);
	label_set(name, entry->name);
}

static void fill(struct app_grid *grid)
{
	fanlight_view_clear(grid->rows);
	g_ptr_array_set_size(grid->cells, 0);
	for (guint next = 0; grid->columns > 0 && next < grid->entries->len;) {
		struct fanlight_view *row = linear_add(grid->rows, FANLIGHT_HORIZONTAL, 0);
		fanlight_view_set_gravity(row, FANLIGHT_GRAVITY_FILL_VERTICAL);
		for (int column = 0; column < grid->columns; column++, next++) {
			struct fanlight_view *view = linear_add(row, FANLIGHT_VERTICAL, 6);
			fanlight_view_set_weight(view, 1);
			if (next < grid->entries->len) {
				fill_cell(grid, view, grid->entries->pdata[next]);
			}
		}
	}
	if (grid->entries->len == 0) {
		struct fanlight_view *notice = label_add(grid->rows, FANLIGHT_TEXT_BODY, 0);
		fanlight_view_set_gravity(notice, FANLIGHT_GRAVITY_CENTER);
		fanlight_view_set_padding(notice, 0, 48, 0, 0);
		label_set(notice, _("No applications are installed"));
	}
}

static void reload(void *data)
{
	struct app_grid *grid = data;
	g_ptr_array_unref(grid->entries);
	grid->entries = entries_load();
	fill(grid);
}

static void handle_window(void *data, struct fanlight_view *view, enum fanlight_window_event event)
{
	struct app_grid *grid = data;
	int room = fanlight_view_get_display_metrics(view).width - 2 * MARGIN;
	int columns = MAX(room / label_scale(grid->shell->context, NARROWEST_CELL), 1);
	if (event != FANLIGHT_WINDOW_DETACHED && columns != grid->columns) {
		grid->columns = columns;
		fill(grid);
	}
}

static void open_search(void *data, struct fanlight_view *view)
{
	const struct app_grid *grid = data;
	panel_toggle(grid->shell, &launcher_panel, grid->display);
}

static void add_search(struct app_grid *grid)
{
	struct fanlight_view *frame = linear_add(grid->view, FANLIGHT_VERTICAL, 0);
	fanlight_view_set_padding(frame, MARGIN, 14, MARGIN, 10);
	struct fanlight_view *field = linear_add(frame, FANLIGHT_HORIZONTAL, 0);
	fanlight_view_set_background(field, SEARCH_COLOR, FITTING_TARGET / 2);
	fanlight_view_on_click(field, open_search, grid);
	glyph_add(field, GLYPH_SEARCH, FITTING_TARGET, FITTING_TARGET);
	label_set(label_add(field, FANLIGHT_TEXT_BODY, 1), _("Search applications"));
}

struct app_grid *app_grid_create(struct shell *shell, const char *display)
{
	struct app_grid *grid = g_new(struct app_grid, 1);
	*grid = (struct app_grid){
		.shell = shell,
		.display = display,
		.token = fanlight_token_create(fanlight_app_get_fanlight(shell->app),
	                                   FANLIGHT_TYPE_WALLPAPER, NULL),
		.view = fanlight_linear_create(shell->context, FANLIGHT_VERTICAL, 0),
		.installs = installs_watch(shell->context, reload, grid),
		.cells = g_ptr_array_new_with_free_func(free_cell),
	};
	grid->entries = entries_load();
	fanlight_view_set_gravity(grid->view, FANLIGHT_GRAVITY_FILL_HORIZONTAL);
	fanlight_view_set_padding(grid->view, MARGIN, 0, MARGIN, 0);
	fanlight_view_set_background(grid->view, SCRIM_COLOR, 0);
	fanlight_view_on_window(grid->view, handle_window, grid);
	add_search(grid);
	struct fanlight_view *scroll =
		fanlight_view_add(grid->view, fanlight_private_scroll_create(shell->context, 0));
	fanlight_view_set_weight(scroll, 1);
	fanlight_private_scroll_let_coast(scroll);
	grid->rows = linear_add(scroll, FANLIGHT_VERTICAL, 0);

	struct fanlight_params params = window_params(FANLIGHT_TYPE_WALLPAPER, display);
	params.flags = FANLIGHT_FLAG_NOT_FOCUSABLE;
	params.token = grid->token ? fanlight_token_get_string(grid->token) : NULL;
	window_add(grid->view, _("Home"), &params);
	return grid;
}

void app_grid_set_visible(struct app_grid *grid, bool visible)
{
	fanlight_view_set_visible(grid->view, visible);
}

void app_grid_destroy(struct app_grid *grid)
{
	installs_destroy(grid->installs);
	fanlight_view_on_window(grid->view, NULL, NULL);
	fanlight_view_destroy(grid->view);
	g_clear_pointer(&grid->token, fanlight_token_destroy);
	g_ptr_array_unref(grid->cells);
	g_ptr_array_unref(grid->entries);
	g_free(grid);
}
