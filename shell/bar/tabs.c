#include "shell/bar/tabs.h"

#include <linux/input-event-codes.h>

#include "client/views/fitting.h"
#include "shell/parts/activity.h"
#include "shell/parts/glyph.h"
#include "shell/parts/label.h"
#include "shell/parts/marks.h"
#include "shell/parts/picture.h"
#include "shell/parts/title.h"

#define GAP 4
#define WIDEST 180
#define NARROWEST 72
#define CROSS_WIDTH 24
#define MORE_WIDTH 48
#define LONG_PRESS 500 /* ms */
#define ICON_SIZE 16
#define ICON_GAP 6
#define ICON_TAB_WIDTH 34
#define DOT_SIZE 6
#define DOT_INSET 3

/* Behind the front, a narrower tab gives all its room to the title. An icon counts on top. */
#define NARROWEST_WITH_CROSS 120

/* In a narrower tab, a finger that aims at the middle could hit the cross. */
#define NARROWEST_FOR_FINGER (FITTING_TARGET + 2 * (CROSS_WIDTH + 2))

#define RESTING_COLOR 0x0cffffff
#define CALLING_COLOR 0x38f4b350

struct tab {
	struct shell *shell;
	uint32_t id;
	bool front, calling;
	struct activity *activity;
	struct fanlight_view *icon, *dot;
	struct fanlight_view *view, *cross, *mark;
	struct title title;
	struct marks marks;
	struct fanlight_source *long_press;
	int pressed_x, pressed_y;
	bool opened_menu; /* the last press has, so it is no click */
};

struct tabs {
	struct shell *shell;
	GPtrArray *all; /* struct tab */
	GPtrArray *here; /* those of the current workspace */
	struct fanlight_view *row, *more;
	struct fanlight_source *resized;
	int room;
	int first; /* of those that are shown */
};

static int count_shown(const struct tabs *tabs)
{
	int count = (int)tabs->here->len;
	bool all_fit = count * (NARROWEST + GAP) <= tabs->room;
	return all_fit ? count : MIN(MAX((tabs->room - MORE_WIDTH) / (NARROWEST + GAP), 1), count);
}

/* Each title depends on the others, and an icon is looked for only once it shows. */
static void dress(struct tab *tab, int width)
{
	bool has_icon = activity_icon(tab->shell, tab->activity);
	int room = width - (has_icon ? ICON_SIZE + ICON_GAP : 0);
	fanlight_view_set_size(tab->view, width, TABS_HEIGHT);
	fanlight_view_set_visible(tab->icon, has_icon);
	bool has_cross =
		width >= NARROWEST_FOR_FINGER && room >= (tab->front ? NARROWEST : NARROWEST_WITH_CROSS);
	fanlight_view_set_visible(tab->cross, has_cross);
	fanlight_view_set_padding(tab->title.view, 0, 0, has_cross ? 0 : GAP, 0);
	title_set(&tab->title, tab->shell, tab->activity);
}

static void arrange(struct tabs *tabs)
{
	int count = (int)tabs->here->len, shown = count_shown(tabs);
	/* With no room for pages, the overview has the rest. */
	bool paged = shown < count && tabs->room >= NARROWEST + MORE_WIDTH;
	int room = tabs->room - (paged ? MORE_WIDTH : 0);
	int width = CLAMP(room / MAX(shown, 1) - GAP, 0, WIDEST);
	tabs->first = CLAMP(tabs->first, 0, count - shown);
	for (int i = 0; i < count; i++) {
		struct tab *tab = tabs->here->pdata[i];
		bool shows = i >= tabs->first && i < tabs->first + shown && width >= ICON_TAB_WIDTH;
		fanlight_view_set_visible(tab->view, shows);
		if (shows) {
			dress(tab, width);
		}
	}
	g_autofree char *rest = g_strdup_printf("+%d", count - shown);
	label_set(tabs->more, paged ? rest : "");
}

static void reveal_front(void *data)
{
	struct tabs *tabs = data;
	for (int i = 0; i < (int)tabs->here->len; i++) {
		if (((struct tab *)tabs->here->pdata[i])->front) {
			tabs->first = CLAMP(tabs->first, i - count_shown(tabs) + 1, i);
		}
	}
	arrange(tabs);
}

static void turn_page(void *data, struct fanlight_view *view)
{
	struct tabs *tabs = data;
	int next = tabs->first + count_shown(tabs);
	tabs->first = next < (int)tabs->here->len ? next : 0;
	arrange(tabs);
}

static void scroll(void *data, struct fanlight_view *view, int steps)
{
	struct tabs *tabs = data;
	tabs->first += steps;
	arrange(tabs);
}

static void activate(void *data, struct fanlight_view *view)
{
	const struct tab *tab = data;
	if (!tab->opened_menu) {
		(tab->front ? fanlight_shell_v1_minimize : fanlight_shell_v1_activate)(tab->shell->proxy,
		                                                                       tab->id);
	}
}

static void close_activity(void *data, struct fanlight_view *view)
{
	const struct tab *tab = data;
	fanlight_shell_v1_close(tab->shell->proxy, tab->id);
}

static void open_menu(void *data)
{
	struct tab *tab = data;
	tab->opened_menu = true;
	fanlight_shell_v1_open_menu(tab->shell->proxy, tab->id, tab->pressed_x, tab->pressed_y);
}

static void watch_for_menu(struct tab *tab, const struct fanlight_touch *touch)
{
	if (touch->phase == FANLIGHT_GESTURE_PHASE_DOWN) {
		tab->opened_menu = false;
		tab->pressed_x = (int)touch->screen_x;
		tab->pressed_y = (int)touch->screen_y;
		fanlight_timer_start(tab->long_press, touch->button ? -1 : LONG_PRESS);
		if (touch->button == BTN_RIGHT) {
			open_menu(tab);
		}
	} else if (touch->phase != FANLIGHT_GESTURE_PHASE_MOVE || touch->dragging) {
		fanlight_timer_start(tab->long_press, -1);
	}
}

static bool handle_touch(void *data, struct fanlight_view *view, const struct fanlight_touch *touch)
{
	watch_for_menu(data, touch);
	bool middle = touch->button == BTN_MIDDLE;
	if (middle && touch->phase == FANLIGHT_GESTURE_PHASE_UP && !touch->dragging) {
		close_activity(data, view);
	}
	return middle;
}

static void draw_icon(void *data, cairo_t *cr, double width, double height)
{
	const struct tab *tab = data;
	cairo_surface_t *icon = activity_icon(tab->shell, tab->activity);
	if (icon) {
		picture_draw(icon, cr, ICON_SIZE, height, false);
	}
}

/* The window's icon, and a dot in the tab's corner for when the activity wants attention. */
static void add_signs(struct tab *tab, struct fanlight_view *line)
{
	struct fanlight_context *context = tab->shell->context;
	tab->icon = fanlight_view_add(line, fanlight_canvas_create(context, draw_icon, tab));
	fanlight_view_set_size(tab->icon, ICON_SIZE + ICON_GAP, ICON_SIZE);
	tab->dot = fanlight_view_add(tab->view, fanlight_frame_create(context));
	fanlight_view_set_size(tab->dot, DOT_INSET + DOT_SIZE, DOT_INSET + DOT_SIZE);
	fanlight_view_set_padding(tab->dot, DOT_INSET, DOT_INSET, 0, 0);
	struct fanlight_view *spot = fanlight_view_add(tab->dot, fanlight_frame_create(context));
	fanlight_view_set_size(spot, DOT_SIZE, DOT_SIZE);
	fanlight_view_set_background(spot, FANLIGHT_COLOR_ACCENT, DOT_SIZE / 2);
}

static struct tab *add_tab(struct tabs *tabs, uint32_t id)
{
	struct fanlight_context *context = tabs->shell->context;
	struct tab *tab = g_new0(struct tab, 1);
	tab->shell = tabs->shell;
	tab->id = id;
	tab->long_press = fanlight_timer_create(context, open_menu, tab);
	tab->view = fanlight_view_add(tabs->row, fanlight_frame_create(context));
	fanlight_view_set_role(tab->view, FANLIGHT_ROLE_TAB);
	fanlight_view_on_click(tab->view, activate, tab);
	fanlight_view_on_touch(tab->view, handle_touch, tab);

	struct fanlight_view *line =
		fanlight_view_add(tab->view, fanlight_linear_create(context, FANLIGHT_HORIZONTAL, 0));
	fanlight_view_set_size(line, FANLIGHT_SIZE_MATCH_PARENT, FANLIGHT_SIZE_MATCH_PARENT);
	fanlight_view_set_gravity(line, FANLIGHT_GRAVITY_CENTER_VERTICAL | FANLIGHT_GRAVITY_END);
	fanlight_view_set_padding(line, 10, 0, 2, 0);
	add_signs(tab, line);
	marks_add(&tab->marks, line);
	title_add(&tab->title, line);
	tab->cross = glyph_add(line, GLYPH_CROSS, CROSS_WIDTH, CROSS_WIDTH);
	fanlight_view_on_click(tab->cross, close_activity, tab);

	tab->mark = fanlight_view_add(tab->view, fanlight_frame_create(context));
	fanlight_view_set_size(tab->mark, FANLIGHT_SIZE_MATCH_PARENT, 2);
	fanlight_view_set_layout_gravity(tab->mark, FANLIGHT_GRAVITY_BOTTOM);
	fanlight_view_set_background(tab->mark, FANLIGHT_COLOR_ACCENT, 0);
	g_ptr_array_add(tabs->all, tab);
	return tab;
}

static void free_tab(void *data)
{
	fanlight_source_destroy(((struct tab *)data)->long_press);
	g_free(data);
}

static struct tab *find_tab(const struct tabs *tabs, uint32_t id)
{
	for (guint i = 0; i < tabs->all->len; i++) {
		struct tab *tab = tabs->all->pdata[i];
		if (tab->id == id) {
			return tab;
		}
	}
	return NULL;
}

/* The others keep their views, and so their places in the row. */
static void gather(struct tabs *tabs)
{
	g_ptr_array_set_size(tabs->here, 0);
	for (guint i = 0; i < tabs->all->len; i++) {
		struct tab *tab = tabs->all->pdata[i];
		if (tab->activity->state & FANLIGHT_SHELL_V1_ACTIVITY_STATE_ELSEWHERE) {
			fanlight_view_set_visible(tab->view, false);
		} else {
			g_ptr_array_add(tabs->here, tab);
		}
	}
}

void tabs_update(struct tabs *tabs, struct activity *activity)
{
	struct tab *known = find_tab(tabs, activity->id);
	struct tab *tab = known ? known : add_tab(tabs, activity->id);
	g_autofree char *closing = g_strdup_printf(_("Close %s"), activity->name);
	fanlight_view_set_label(tab->cross, closing);
	fanlight_view_set_label(tab->view, activity->name);
	fanlight_view_set_selected(tab->view, activity->front);
	marks_set(&tab->marks, activity->state & FANLIGHT_SHELL_V1_ACTIVITY_STATE_PINNED,
	          activity->state & FANLIGHT_SHELL_V1_ACTIVITY_STATE_SECURE);
	tab->activity = activity;
	gather(tabs);
	fanlight_view_invalidate(tab->icon);
	bool calling = activity->state & FANLIGHT_SHELL_V1_ACTIVITY_STATE_ATTENTION;
	if (known && tab->front == activity->front && tab->calling == calling) {
		arrange(tabs);
		return;
	}
	tab->front = activity->front;
	tab->calling = calling;
	uint32_t behind = tab->calling ? CALLING_COLOR : RESTING_COLOR;
	title_set_color(&tab->title,
	                tab->front || tab->calling ? FANLIGHT_COLOR_TEXT : FANLIGHT_COLOR_MUTED);
	fanlight_view_set_background(tab->view, tab->front ? FANLIGHT_COLOR_RAISED : behind,
	                             SHELL_RADIUS);
	fanlight_view_set_visible(tab->mark, tab->front);
	fanlight_view_set_visible(tab->dot, tab->calling);
	if (tab->front) {
		reveal_front(tabs);
	} else {
		arrange(tabs);
	}
}

void tabs_remove(struct tabs *tabs, uint32_t id)
{
	struct tab *tab = find_tab(tabs, id);
	if (tab) {
		fanlight_view_destroy(tab->view);
		g_ptr_array_remove(tabs->all, tab);
		gather(tabs);
		arrange(tabs);
	}
}

/* A layout is under way, so the tabs change in the next turn. */
static void measure_room(void *data, int *width, int *height)
{
	struct tabs *tabs = data;
	if (*width != tabs->room) {
		tabs->room = *width;
		fanlight_timer_start(tabs->resized, 0);
	}
	*width = *height = 0;
}

struct tabs *tabs_create(struct shell *shell, struct fanlight_view *frame)
{
	struct fanlight_context *context = shell->context;
	struct tabs *tabs = g_new0(struct tabs, 1);
	tabs->shell = shell;
	tabs->all = g_ptr_array_new_with_free_func(free_tab);
	tabs->here = g_ptr_array_new();
	tabs->resized = fanlight_timer_create(context, reveal_front, tabs);
	fanlight_canvas_on_measure(
		fanlight_view_add(frame, fanlight_canvas_create(context, NULL, tabs)), measure_room);
	fanlight_view_on_scroll(frame, scroll, tabs);
	tabs->row = fanlight_view_add(frame, fanlight_linear_create(context, FANLIGHT_HORIZONTAL, GAP));
	fanlight_view_set_role(tabs->row, FANLIGHT_ROLE_TAB_LIST);

	tabs->more = label_add(frame, FANLIGHT_TEXT_BODY, 1);
	fanlight_view_set_size(tabs->more, MORE_WIDTH, TABS_HEIGHT);
	fanlight_view_set_gravity(tabs->more, FANLIGHT_GRAVITY_CENTER);
	fanlight_view_set_layout_gravity(tabs->more, FANLIGHT_GRAVITY_END);
	fanlight_view_set_background(tabs->more, RESTING_COLOR, SHELL_RADIUS);
	fanlight_view_on_click(tabs->more, turn_page, tabs);

	for (guint i = 0; i < shell->activities->len; i++) {
		tabs_update(tabs, shell->activities->pdata[i]);
	}
	arrange(tabs);
	return tabs;
}

void tabs_destroy(struct tabs *tabs)
{
	fanlight_source_destroy(tabs->resized);
	g_ptr_array_unref(tabs->all);
	g_ptr_array_unref(tabs->here);
	g_free(tabs);
}
