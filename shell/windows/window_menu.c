#include "shell/windows/window_menu.h"

#include <math.h>
#include <xkbcommon/xkbcommon-keysyms.h>

#include "shell/parts/label.h"
#include "shell/parts/linear.h"
#include "shell/parts/marks.h"
#include "shell/parts/narrow.h"
#include "shell/parts/toggle.h"
#include "shell/parts/window.h"

#define ITEM(name) FANLIGHT_SHELL_V1_MENU_ITEM_##name
#define SWITCHES (ITEM(PIN) | ITEM(SECURE) | ITEM(ALWAYS))

#define WIDTH 280
#define PADDING 6
#define ROW_HEIGHT 36
#define TALL_ROW_HEIGHT 50
#define POINTER_GAP 2
#define SLIDER_WIDTH 112
#define KNOB 7
#define FAINTEST 20
#define STEP 10

struct row {
	struct window_menu *menu;
	uint32_t item;
	char *display; /* the one that it moves the window to, or NULL */
	struct fanlight_view *view, *label, *note, *control;
};

struct window_menu {
	struct shell *shell;
	uint32_t id;
	char *display, *home;
	int x, y, room;
	struct window_menu_state state;
	struct fanlight_view *view; /* NULL until there is a state */
	struct fanlight_view *list;
	int row_height;
	GPtrArray *rows;
};

static void choose(const struct window_menu *menu, uint32_t item, uint32_t value,
                   const char *display)
{
	fanlight_shell_v1_choose(menu->shell->proxy, menu->id, item, value, display);
}

static void handle_click(void *data, struct fanlight_view *view)
{
	const struct row *row = data;
	if (row->item != ITEM(OPACITY)) {
		choose(row->menu, row->item, !(row->menu->state.on & row->item), row->display);
	}
}

static void draw_toggle(void *data, cairo_t *cr, double width, double height)
{
	const struct row *row = data;
	cairo_translate(cr, width / 2, height / 2);
	cairo_scale(cr, 0.8, 0.8);
	toggle_draw(cr, row->menu->state.on & row->item);
}

static void draw_slider(void *data, cairo_t *cr, double width, double height)
{
	const struct row *row = data;
	double share = (MAX(row->menu->state.opacity, FAINTEST) - FAINTEST) / (100.0 - FAINTEST);
	double knob = KNOB + share * (width - 2 * KNOB);
	cairo_set_line_width(cr, 4);
	cairo_set_line_cap(cr, CAIRO_LINE_CAP_ROUND);
	for (int filled = 0; filled <= 1; filled++) {
		fanlight_cairo_set_color(cr, filled ? FANLIGHT_COLOR_ACCENT : TOGGLE_TRACK_COLOR);
		cairo_move_to(cr, filled ? KNOB : width - KNOB, height / 2);
		cairo_line_to(cr, knob, height / 2);
		cairo_stroke(cr);
	}
	cairo_arc(cr, knob, height / 2, KNOB, 0, 2 * M_PI);
	cairo_fill(cr);
}

/* The next step starts from here, also if it comes before the compositor's answer. */
static void set_opacity(const struct row *row, double percent)
{
	uint32_t opacity = (uint32_t)CLAMP(round(percent / STEP) * STEP, FAINTEST, 100);
	if (opacity != row->menu->state.opacity) {
		row->menu->state.opacity = opacity;
		choose(row->menu, ITEM(OPACITY), opacity, NULL);
	}
}

static bool slide(void *data, struct fanlight_view *view, const struct fanlight_touch *touch)
{
	if (touch->phase == FANLIGHT_GESTURE_PHASE_DOWN ||
	    touch->phase == FANLIGHT_GESTURE_PHASE_MOVE) {
		set_opacity(data,
		            FAINTEST + (100 - FAINTEST) * (touch->x - KNOB) / (SLIDER_WIDTH - 2 * KNOB));
	}
	return true;
}

static void slide_by_wheel(void *data, struct fanlight_view *view, int steps)
{
	const struct row *row = data;
	set_opacity(row, row->menu->state.opacity - (double)steps * STEP);
}

static bool slide_by_key(void *data, struct fanlight_view *view, const struct fanlight_key *key)
{
	int steps = (key->keysym == XKB_KEY_Left) - (key->keysym == XKB_KEY_Right);
	if (steps) {
		slide_by_wheel(data, view, steps);
	}
	return steps;
}

static bool handle_key(void *data, struct fanlight_view *view, const struct fanlight_key *key)
{
	if (key->keysym == XKB_KEY_Escape) {
		choose(data, ITEM(NONE), 0, NULL);
	}
	return key->keysym == XKB_KEY_Escape;
}

static void handle_window(void *data, struct fanlight_view *view, enum fanlight_window_event event)
{
	if (event == FANLIGHT_WINDOW_DETACHED || event == FANLIGHT_WINDOW_UNFOCUSED ||
	    event == FANLIGHT_WINDOW_OUTSIDE_TOUCH || event == FANLIGHT_WINDOW_CLOSE_REQUESTED) {
		choose(data, ITEM(NONE), 0, NULL);
	}
}

static struct row *add_row(struct window_menu *menu, uint32_t item, enum mark mark,
                           const char *text)
{
	struct fanlight_context *context = menu->shell->context;
	struct row *row = g_new(struct row, 1);
	*row =
		(struct row){menu, item, .view = fanlight_linear_create(context, FANLIGHT_HORIZONTAL, 6)};
	g_ptr_array_add(menu->rows, row);
	fanlight_view_add(menu->list, row->view);
	fanlight_view_set_size(row->view, FANLIGHT_SIZE_MATCH_PARENT,
	                       item == ITEM(ALWAYS) ? TALL_ROW_HEIGHT : menu->row_height);
	fanlight_view_set_padding(row->view, 10, 0, 10, 0);
	fanlight_view_set_gravity(row->view, FANLIGHT_GRAVITY_CENTER_VERTICAL);
	fanlight_view_set_background(row->view, 0, SHELL_RADIUS);
	fanlight_view_on_click(row->view, handle_click, row);
	fanlight_view_set_role(row->view,
	                       item & SWITCHES ? FANLIGHT_ROLE_SWITCH : FANLIGHT_ROLE_MENU_ITEM);
	marks_add_symbol(row->view, mark);

	struct fanlight_view *lines =
		fanlight_view_add(row->view, fanlight_linear_create(context, FANLIGHT_VERTICAL, 1));
	fanlight_view_set_weight(lines, 1);
	row->label = label_add(lines, FANLIGHT_TEXT_BODY, 1);
	row->note = label_add(lines, FANLIGHT_TEXT_CAPTION, 1);
	label_set(row->label, text);
	label_set(row->note, NULL);
	return row;
}

static struct row *add_control(struct row *row, fanlight_draw_func draw, int width)
{
	row->control =
		fanlight_view_add(row->view, fanlight_canvas_create(row->menu->shell->context, draw, row));
	fanlight_view_set_size(row->control, width, row->menu->row_height);
	return row;
}

static void draw_line(void *data, cairo_t *cr, double width, double height)
{
	fanlight_cairo_set_color(cr, TOGGLE_TRACK_COLOR);
	cairo_rectangle(cr, 10, floor(height / 2), width - 20, 1);
	cairo_fill(cr);
}

static void add_settings(struct window_menu *menu)
{
	add_control(add_row(menu, ITEM(PIN), MARK_PIN, _("Keep on top")), draw_toggle, 32);
	add_control(add_row(menu, ITEM(SECURE), MARK_SECURE, _("Hide from capture")), draw_toggle, 32);
	struct row *opacity =
		add_control(add_row(menu, ITEM(OPACITY), MARK_OPACITY, NULL), draw_slider, SLIDER_WIDTH);
	fanlight_view_on_touch(opacity->control, slide, opacity);
	fanlight_view_on_scroll(opacity->view, slide_by_wheel, opacity);
	fanlight_view_on_key(opacity->view, slide_by_key, opacity);
	add_control(add_row(menu, ITEM(ALWAYS), MARK_ALWAYS, _("Always for this app")), draw_toggle,
	            32);

	struct fanlight_view *line = fanlight_canvas_create(menu->shell->context, draw_line, NULL);
	fanlight_view_set_size(fanlight_view_add(menu->list, line), FANLIGHT_SIZE_MATCH_PARENT, 9);
}

static void add_commands(struct window_menu *menu)
{
	const GPtrArray *displays = menu->shell->displays;
	for (guint i = 0; i < displays->len; i++) {
		const char *name = ((struct display *)displays->pdata[i])->name;
		if (!g_str_equal(name, menu->home)) {
			g_autofree char *text = g_strdup_printf(_("Move to %s"), name);
			add_row(menu, ITEM(DISPLAY), MARK_DISPLAY, text)->display = g_strdup(name);
		}
	}
	add_row(menu, ITEM(MINIMIZE), MARK_MINIMIZE, _("Minimize"));
	add_row(menu, ITEM(MAXIMIZE), MARK_MAXIMIZE, NULL);
	add_row(menu, ITEM(CLOSE), MARK_CLOSE, _("Close"));
}

static void build(struct window_menu *menu)
{
	struct fanlight_view *view = fanlight_linear_create(menu->shell->context, FANLIGHT_VERTICAL, 0);
	menu->view = view;
	fanlight_view_set_background(view, FANLIGHT_COLOR_SURFACE, SHELL_RADIUS + PADDING);
	fanlight_view_set_shadow(view, true);
	fanlight_view_set_padding(view, PADDING, PADDING, PADDING, PADDING);
	fanlight_view_set_role(view, FANLIGHT_ROLE_MENU);
	fanlight_view_on_key(view, handle_key, menu);
	fanlight_view_on_window(view, handle_window, menu);
	fanlight_view_set_gravity(view, FANLIGHT_GRAVITY_FILL_HORIZONTAL);
	menu->list = linear_add_scrolling(view, 0);
	menu->row_height = narrow_target(menu->shell, menu->display, ROW_HEIGHT);
	if (menu->state.offered & ITEM(OPACITY)) {
		add_settings(menu);
	}
	add_commands(menu);
}

/* The caller frees it. */
static char *describe_stored(uint32_t stored)
{
	static const struct {
		uint32_t item;
		const char *word;
	} words[] = {
		{ITEM(PIN), N_("on top")},
		{ITEM(SECURE), N_("hidden")},
		{ITEM(OPACITY), N_("opacity")},
		{ITEM(DISPLAY), N_("display")},
	};
	GString *text = g_string_new(stored ? "" : _("Change a setting first"));
	for (size_t i = 0; i < G_N_ELEMENTS(words); i++) {
		if (stored & words[i].item) {
			g_string_append_printf(text, "%s%s", text->len ? ", " : "", _(words[i].word));
		}
	}
	gunichar initial = g_utf8_get_char(text->str);
	g_string_erase(text, 0, g_unichar_to_utf8(initial, NULL));
	return g_string_free(g_string_prepend_unichar(text, g_unichar_totitle(initial)), FALSE);
}

/* A switch that is on and not offered stays in view, since it explains the window's mark. */
static void fill_row(void *item, void *data)
{
	const struct row *row = item;
	const struct window_menu_state *state = data;
	bool offered = state->offered & row->item, on = state->on & row->item;
	if (row->item == ITEM(OPACITY)) {
		g_autofree char *text = g_strdup_printf(_("Opacity %u%%"), state->opacity);
		label_set(row->label, text);
	} else if (row->item == ITEM(ALWAYS)) {
		g_autofree char *text = describe_stored(state->stored);
		label_set(row->note, text);
	} else if (row->item == ITEM(MAXIMIZE)) {
		label_set(row->label, on ? _("Restore") : _("Maximize"));
	}
	fanlight_view_set_visible(row->view, offered || (on && row->control));
	fanlight_view_set_enabled(row->view,
	                          offered && (row->item != ITEM(ALWAYS) || on || state->stored));
	fanlight_view_set_selected(row->view, on);
	fanlight_view_invalidate(row->view);
}

/* It opens beside the pointer and never under it, so that a second click chooses nothing. */
static void show(struct window_menu *menu)
{
	struct fanlight_params params =
		window_params(FANLIGHT_TYPE_STATUS_BAR_SUB_PANEL, menu->display);
	int width = MIN(label_scale(menu->shell->context, WIDTH), MAX(menu->room, WIDTH));
	bool flips = menu->x + POINTER_GAP + width > menu->room;
	params.flags = FANLIGHT_FLAG_NOT_TOUCH_MODAL | FANLIGHT_FLAG_WATCH_OUTSIDE_TOUCH;
	params.gravity = FANLIGHT_GRAVITY_TOP | FANLIGHT_GRAVITY_LEFT;
	params.x = flips ? menu->x - POINTER_GAP - width : menu->x + POINTER_GAP;
	params.y = menu->y + POINTER_GAP;
	params.width = width;
	params.height = FANLIGHT_SIZE_WRAP_CONTENT;
	if (!window_add(menu->view, _("Window menu"), &params)) {
		choose(menu, ITEM(NONE), 0, NULL);
	}
}

void window_menu_update(struct shell *shell, struct window_menu_state state)
{
	struct window_menu *menu = shell->window_menu;
	if (!menu) {
		return;
	}
	bool first = !menu->view;
	menu->state = state;
	if (first) {
		build(menu);
	}
	g_ptr_array_foreach(menu->rows, fill_row, &menu->state);
	if (first) {
		show(menu);
	}
}

static void free_row(void *data)
{
	g_free(((struct row *)data)->display);
	g_free(data);
}

void window_menu_open(struct shell *shell, uint32_t id, const char *display, int x, int y, int room,
                      const char *home)
{
	window_menu_close(shell);
	struct window_menu *menu = g_new(struct window_menu, 1);
	*menu = (struct window_menu){shell, id, g_strdup(display), g_strdup(home), x, y, .room = room};
	menu->rows = g_ptr_array_new_with_free_func(free_row);
	shell->window_menu = menu;
}

void window_menu_close(struct shell *shell)
{
	struct window_menu *menu = g_steal_pointer(&shell->window_menu);
	if (!menu) {
		return;
	}
	fanlight_view_on_window(menu->view, NULL, NULL);
	fanlight_view_destroy(menu->view);
	g_ptr_array_unref(menu->rows);
	g_free(menu->display);
	g_free(menu->home);
	g_free(menu);
}
