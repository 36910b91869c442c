#include "shell/switcher/board.h"

#include <math.h>
#include <xkbcommon/xkbcommon-keysyms.h>

#include "shell/parts/glyph.h"
#include "shell/parts/label.h"
#include "shell/parts/window.h"
#include "shell/switcher/grid.h"
#include "shell/switcher/tile.h"

#define OVERVIEW_WIDEST 480
#define STEPPING_WIDEST 232
#define MARGIN 8
#define WIDE_DISPLAY 600
#define WIDE_MARGIN 32
#define SHEET_PADDING 10
#define SHEET_RADIUS 22
#define BUTTON_SIZE 44
#define PAGE_SWIPE 48
#define OVERVIEW_COLOR 0xff161b26
#define SHEET_COLOR 0xff1b212d

struct board {
	struct shell *shell;
	const struct listing *listing;
	bool overview;
	struct fanlight_view *view, *rows, *notice, *pager, *page, *back, *forth;
	struct grid grid;
	struct tile *tiles; /* those of the page that shows */
	int tile_count;
	GArray *told; /* struct preview, as the compositor has them */
};

struct preview {
	uint32_t activity;
	struct fanlight_frame box;
};

static int page_size(const struct board *board)
{
	return board->grid.columns * board->grid.rows;
}

static void move(const struct board *board, int by)
{
	fanlight_shell_switcher_v1_move(board->listing->proxy, by);
}

/* By how many tiles a key moves the selection. */
static int distance_of(const struct board *board, const struct fanlight_key *key)
{
	const struct listing *listing = board->listing;
	switch (key->keysym) {
	case XKB_KEY_Right:
		return 1;
	case XKB_KEY_Tab:
		return key->modifiers & FANLIGHT_MODIFIER_SHIFT ? -1 : 1;
	case XKB_KEY_Left:
	case XKB_KEY_ISO_Left_Tab:
		return -1;
	case XKB_KEY_Down:
		return board->grid.columns;
	case XKB_KEY_Up:
		return -board->grid.columns;
	case XKB_KEY_Page_Down:
		return page_size(board);
	case XKB_KEY_Page_Up:
		return -page_size(board);
	case XKB_KEY_End:
		return listing->count;
	case XKB_KEY_Home:
		return -listing->count;
	default:
		return 0;
	}
}

/* The keys name no activity, so they are right even if they run ahead of what is drawn. */
static bool handle_key(void *data, struct fanlight_view *view, const struct fanlight_key *key)
{
	const struct board *board = data;
	struct fanlight_shell_switcher_v1 *proxy = board->listing->proxy;
	switch (key->keysym) {
	case XKB_KEY_Escape:
		fanlight_shell_switcher_v1_dismiss(proxy);
		break;
	case XKB_KEY_Return:
	case XKB_KEY_KP_Enter:
	case XKB_KEY_space:
		fanlight_shell_switcher_v1_pick(proxy, 0);
		break;
	case XKB_KEY_Delete:
	case XKB_KEY_KP_Delete:
		fanlight_shell_switcher_v1_close(proxy, 0);
		break;
	default:
		move(board, distance_of(board, key));
	}
	return true;
}

/* A drag turns the page, and a click beside the tiles closes the overview. */
static bool handle_touch(void *data, struct fanlight_view *view, const struct fanlight_touch *touch)
{
	const struct board *board = data;
	double dx = touch->screen_x - touch->down_x, dy = touch->screen_y - touch->down_y;
	double travel = fabs(dx) > fabs(dy) ? dx : dy;
	if (touch->phase != FANLIGHT_GESTURE_PHASE_UP) {
		return true;
	}
	if (fabs(travel) >= PAGE_SWIPE && board->listing->count > page_size(board)) {
		move(board, travel < 0 ? page_size(board) : -page_size(board));
	} else if (!touch->dragging && view == board->view) {
		fanlight_shell_switcher_v1_dismiss(board->listing->proxy);
	}
	return true;
}

static void handle_wheel(void *data, struct fanlight_view *view, int steps)
{
	const struct board *board = data;
	move(board, steps * board->grid.columns);
}

static void turn_page(void *data, struct fanlight_view *view)
{
	const struct board *board = data;
	move(board, view == board->forth ? page_size(board) : -page_size(board));
}

/* A well's draw function runs when that has moved: after the layout, and before the commit. */
static void place_previews(void *data, cairo_t *cr, double width, double height)
{
	struct board *board = data;
	const struct fanlight_window *window = fanlight_wm_get_window(board->view);
	g_autoptr(GArray) previews = g_array_new(false, false, sizeof(struct preview));
	for (int i = 0; i < board->tile_count; i++) {
		const struct tile *tile = &board->tiles[i];
		struct preview preview = {tile->activity, fanlight_view_get_bounds(tile->well)};
		g_array_append_val(previews, preview);
	}
	bool same = previews->len == board->told->len &&
	            (previews->len == 0 || memcmp(previews->data, board->told->data,
	                                          previews->len * sizeof(struct preview)) == 0);
	if (same || !window) {
		return;
	}
	for (guint i = 0; i < previews->len; i++) {
		const struct preview *at = &g_array_index(previews, struct preview, i);
		fanlight_shell_switcher_v1_add_preview(board->listing->proxy, at->activity, at->box.x,
		                                       at->box.y, at->box.width, at->box.height);
	}
	fanlight_shell_switcher_v1_set_previews(board->listing->proxy,
	                                        fanlight_window_get_token(window));
	g_array_unref(board->told);
	board->told = g_steal_pointer(&previews);
}

static void renew_tiles(struct board *board, const uint32_t *activities, int count)
{
	struct fanlight_context *context = board->shell->context;
	fanlight_view_clear(board->rows);
	g_free(board->tiles);
	board->tiles = g_new0(struct tile, count);
	board->tile_count = count;
	struct fanlight_view *row = NULL;
	for (int i = 0; i < count; i++) {
		if (i % board->grid.columns == 0) {
			row = fanlight_linear_create(context, FANLIGHT_HORIZONTAL, GRID_GAP);
			fanlight_view_add(board->rows, row);
		}
		struct tile *tile = &board->tiles[i];
		*tile = (struct tile){board->shell, board->listing->proxy, .activity = activities[i]};
		tile_add(tile, row, fanlight_canvas_create(context, place_previews, board),
		         board->overview);
		fanlight_view_set_size(tile->view, board->grid.width, board->grid.height);
		fanlight_view_on_touch(tile->view, handle_touch, board);
		fanlight_view_on_key(tile->view, handle_key, board);
	}
}

static struct grid fit_display(const struct board *board)
{
	struct fanlight_display_metrics display = fanlight_view_get_display_metrics(board->view);
	int margin = (display.width >= WIDE_DISPLAY ? WIDE_MARGIN : MARGIN) +
	             (board->overview ? 0 : SHEET_PADDING);
	return grid_fit(board->listing->count, display.width - 2 * margin, display.height - 2 * margin,
	                board->overview ? OVERVIEW_WIDEST : STEPPING_WIDEST);
}

static void update_pager(const struct board *board)
{
	const struct grid *grid = &board->grid;
	int page = board->listing->selected / page_size(board) + 1;
	int pages = (board->listing->count + page_size(board) - 1) / page_size(board);
	g_autofree char *text = g_strdup_printf(_("Page %d of %d"), page, pages);
	label_set(board->page, text);
	fanlight_view_set_visible(board->pager, pages > 1);
	fanlight_view_set_enabled(board->back, page > 1);
	fanlight_view_set_enabled(board->forth, page < pages);
	/* The last page is as large as the others, so that nothing jumps. */
	fanlight_view_set_size(board->rows,
	                       pages > 1 ? grid->columns * (grid->width + GRID_GAP) - GRID_GAP
	                                 : FANLIGHT_SIZE_WRAP_CONTENT,
	                       pages > 1 ? grid->rows * (grid->height + GRID_GAP) - GRID_GAP
	                                 : FANLIGHT_SIZE_WRAP_CONTENT);
}

void board_update(struct board *board)
{
	const struct listing *listing = board->listing;
	struct grid grid = fit_display(board);
	bool stale = memcmp(&grid, &board->grid, sizeof(grid)) != 0;
	board->grid = grid;
	int first = listing->selected - listing->selected % page_size(board);
	int count = MIN(listing->count - first, page_size(board));
	stale = stale || count != board->tile_count;
	for (int i = 0; !stale && i < count; i++) {
		stale = board->tiles[i].activity != listing->activities[first + i];
	}
	if (stale) {
		renew_tiles(board, count > 0 ? listing->activities + first : NULL, count);
	}
	for (int i = 0; i < count; i++) {
		tile_update(&board->tiles[i], listing->workspaces[first + i],
		            first + i == listing->selected);
	}
	if (count > 0) {
		fanlight_view_focus(board->tiles[listing->selected - first].view);
	}
	fanlight_view_set_visible(board->notice, count == 0);
	update_pager(board);
}

static void handle_window(void *data, struct fanlight_view *view, enum fanlight_window_event event)
{
	struct board *board = data;
	if (event == FANLIGHT_WINDOW_DISPLAY_CHANGED) {
		board_update(board);
	} else if (event == FANLIGHT_WINDOW_UNFOCUSED || event == FANLIGHT_WINDOW_CLOSE_REQUESTED) {
		fanlight_shell_switcher_v1_dismiss(board->listing->proxy);
	}
}

static struct fanlight_view *add_page_button(struct board *board, enum glyph glyph,
                                             const char *label)
{
	struct fanlight_view *button = glyph_add(board->pager, glyph, BUTTON_SIZE, BUTTON_SIZE);
	fanlight_view_set_label(button, label);
	fanlight_view_on_click(button, turn_page, board);
	return button;
}

static void add_content(struct board *board)
{
	struct fanlight_context *context = board->shell->context;
	struct fanlight_view *column = fanlight_view_add(
		board->view, fanlight_linear_create(context, FANLIGHT_VERTICAL, GRID_PAGER - BUTTON_SIZE));
	fanlight_view_set_gravity(column, FANLIGHT_GRAVITY_CENTER_HORIZONTAL);
	board->rows =
		fanlight_view_add(column, fanlight_linear_create(context, FANLIGHT_VERTICAL, GRID_GAP));
	fanlight_view_set_gravity(board->rows, FANLIGHT_GRAVITY_CENTER_HORIZONTAL);
	fanlight_view_set_role(board->rows, FANLIGHT_ROLE_LIST);
	board->notice = label_add(column, FANLIGHT_TEXT_HEADLINE, 2);
	label_set(board->notice, _("Nothing is open"));
	fanlight_text_set_color(board->notice, FANLIGHT_COLOR_MUTED);

	board->pager =
		fanlight_view_add(column, fanlight_linear_create(context, FANLIGHT_HORIZONTAL, GRID_GAP));
	fanlight_view_set_gravity(board->pager, FANLIGHT_GRAVITY_CENTER_VERTICAL);
	fanlight_view_on_touch(board->pager, handle_touch, board);
	board->back = add_page_button(board, GLYPH_BACK, _("Previous page"));
	board->page = label_add(board->pager, FANLIGHT_TEXT_BODY, 1);
	board->forth = add_page_button(board, GLYPH_FORTH, _("Next page"));
}

struct board *board_create(struct shell *shell, const struct listing *listing)
{
	struct board *board = g_new(struct board, 1);
	*board =
		(struct board){shell, listing, listing->mode == FANLIGHT_SHELL_SWITCHER_V1_MODE_OVERVIEW,
	                   .view = fanlight_frame_create(shell->context),
	                   .told = g_array_new(false, false, sizeof(struct preview))};
	fanlight_view_set_gravity(board->view, FANLIGHT_GRAVITY_CENTER);
	fanlight_view_set_role(board->view, FANLIGHT_ROLE_DIALOG);
	fanlight_view_on_key(board->view, handle_key, board);
	fanlight_view_on_touch(board->view, handle_touch, board);
	fanlight_view_on_scroll(board->view, handle_wheel, board);
	add_content(board);

	struct fanlight_params params =
		window_params(FANLIGHT_TYPE_STATUS_BAR_ADDITIONAL, listing->display);
	if (board->overview) {
		fanlight_view_set_background(board->view, OVERVIEW_COLOR, 0);
	} else {
		fanlight_view_set_background(board->view, SHEET_COLOR, SHEET_RADIUS);
		fanlight_view_set_shadow(board->view, true);
		fanlight_view_set_padding(board->view, SHEET_PADDING, SHEET_PADDING, SHEET_PADDING,
		                          SHEET_PADDING);
		params.flags |= FANLIGHT_FLAG_NOT_FOCUSABLE;
		params.gravity = FANLIGHT_GRAVITY_CENTER;
		params.width = params.height = FANLIGHT_SIZE_WRAP_CONTENT;
	}
	if (!window_add(board->view, board->overview ? _("Overview") : _("Switcher"), &params)) {
		board_destroy(board);
		return NULL;
	}
	fanlight_view_on_window(board->view, handle_window, board);
	board_update(board);
	return board;
}

void board_destroy(struct board *board)
{
	fanlight_view_on_window(board->view, NULL, NULL);
	fanlight_view_destroy(board->view);
	g_array_unref(board->told);
	g_free(board->tiles);
	g_free(board);
}
