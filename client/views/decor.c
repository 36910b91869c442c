#include "client/views/decor.h"

#include <linux/input-event-codes.h>
#include <math.h>

#include "client/views/input.h"
#include "xdg-shell-client-protocol.h"

#define CAPTION_HEIGHT 40
#define CAPTION_COLOR 0xff2e3647
#define BUTTON_SIZE 32
#define WINDOW_RADIUS 12
#define DOUBLE_CLICK_US 400000
#define DOUBLE_CLICK_SLOP 8

static void begin_icon(cairo_t *cr, double width, double height)
{
	cairo_translate(cr, round(width / 2), round(height / 2));
	cairo_set_line_width(cr, 1.5);
	cairo_set_line_cap(cr, CAIRO_LINE_CAP_ROUND);
	cairo_set_line_join(cr, CAIRO_LINE_JOIN_ROUND);
	fanlight_cairo_set_color(cr, FANLIGHT_COLOR_MUTED);
}

static void draw_close(void *data, cairo_t *cr, double width, double height)
{
	begin_icon(cr, width, height);
	cairo_move_to(cr, -4.5, -4.5);
	cairo_line_to(cr, 4.5, 4.5);
	cairo_move_to(cr, 4.5, -4.5);
	cairo_line_to(cr, -4.5, 4.5);
	cairo_stroke(cr);
}

static void draw_maximize(void *data, cairo_t *cr, double width, double height)
{
	const struct decor *decor = data;
	double half = view_tree(decor->view)->maximized ? 3.25 : 4.25;
	begin_icon(cr, width, height);
	cairo_rectangle(cr, -half, -half, 2 * half, 2 * half);
	cairo_stroke(cr);
}

static void draw_minimize(void *data, cairo_t *cr, double width, double height)
{
	begin_icon(cr, width, height);
	cairo_move_to(cr, -4.5, 4.25);
	cairo_line_to(cr, 4.5, 4.25);
	cairo_stroke(cr);
}

static void minimize(void *data, struct fanlight_view *button)
{
	xdg_toplevel_set_minimized(root_of(button)->toplevel.xdg_toplevel);
}

static void request_close(void *data, struct fanlight_view *button)
{
	view_broadcast(((struct decor *)data)->view, FANLIGHT_WINDOW_CLOSE_REQUESTED);
}

static void toggle_maximized(void *data, struct fanlight_view *view)
{
	const struct root *root = root_of(view);
	if (root->tree.maximized) {
		xdg_toplevel_unset_maximized(root->toplevel.xdg_toplevel);
	} else if (root->resizable) {
		xdg_toplevel_set_maximized(root->toplevel.xdg_toplevel);
	}
}

static void show_menu(struct fanlight_view *view, const struct fanlight_touch *touch)
{
	const struct fanlight_app *app = view->object.app;
	const struct root *root = root_of(view);
	xdg_toplevel_show_window_menu(root->toplevel.xdg_toplevel, app->globals.seat, input_serial(app),
	                              root->margin + (int)touch->x, root->margin + (int)touch->y);
}

static bool handle_caption(void *data, struct fanlight_view *view,
                           const struct fanlight_touch *touch)
{
	struct decor *decor = data;
	const struct fanlight_app *app = view->object.app;
	if (touch->phase == FANLIGHT_GESTURE_PHASE_DOWN && touch->button == BTN_RIGHT) {
		show_menu(view, touch);
	}
	if (touch->phase != FANLIGHT_GESTURE_PHASE_DOWN ||
	    (touch->button && touch->button != BTN_LEFT)) {
		return true;
	}
	int64_t now = g_get_monotonic_time();
	bool twice = now - decor->pressed_at < DOUBLE_CLICK_US &&
	             hypot(touch->screen_x - decor->pressed_x, touch->screen_y - decor->pressed_y) <
	                 DOUBLE_CLICK_SLOP;
	decor->pressed_at = twice ? 0 : now;
	decor->pressed_x = touch->screen_x;
	decor->pressed_y = touch->screen_y;
	if (twice) {
		toggle_maximized(decor, view);
	} else {
		xdg_toplevel_move(root_of(view)->toplevel.xdg_toplevel, app->globals.seat,
		                  input_serial(app));
	}
	return true;
}

static struct fanlight_view *add_button(struct decor *decor, struct fanlight_view *caption,
                                        fanlight_draw_func draw, fanlight_click_func clicked)
{
	struct fanlight_context *context = fanlight_view_get_context(caption);
	struct fanlight_view *button =
		fanlight_view_add(caption, fanlight_canvas_create(context, draw, decor));
	if (button) {
		button->skips_focus = true;
		fanlight_view_set_size(button, BUTTON_SIZE, BUTTON_SIZE);
		fanlight_view_set_background(button, 0, BUTTON_SIZE / 2);
		fanlight_view_on_click(button, clicked, decor);
	}
	return button;
}

static bool build(struct decor *decor, struct fanlight_context *context, uint32_t background,
                  int height)
{
	decor->view = fanlight_linear_create(context, FANLIGHT_VERTICAL, 0);
	fanlight_view_set_background(decor->view, background, WINDOW_RADIUS);
	fanlight_view_set_shadow(decor->view, true);
	fanlight_view_set_gravity(decor->view, FANLIGHT_GRAVITY_FILL_HORIZONTAL);

	struct fanlight_view *caption =
		fanlight_view_add(decor->view, fanlight_linear_create(context, FANLIGHT_HORIZONTAL, 0));
	fanlight_view_set_size(caption, FANLIGHT_SIZE_MATCH_PARENT, height);
	fanlight_view_set_padding(caption, 16, 0, 4, 0);
	fanlight_view_set_background(caption, CAPTION_COLOR, 0);
	fanlight_view_set_gravity(caption, FANLIGHT_GRAVITY_CENTER_VERTICAL);
	fanlight_view_on_touch(caption, handle_caption, decor);

	decor->marks =
		fanlight_view_add(caption, fanlight_linear_create(context, FANLIGHT_HORIZONTAL, 0));
	decor->title = fanlight_view_add(caption, fanlight_text_create(context, NULL));
	fanlight_text_set_style(decor->title, FANLIGHT_TEXT_TITLE);
	fanlight_text_set_max_lines(decor->title, 1);
	fanlight_view_set_weight(decor->title, 1);
	decor->minimize = add_button(decor, caption, draw_minimize, minimize);
	decor->maximize = add_button(decor, caption, draw_maximize, toggle_maximized);
	decor->close = add_button(decor, caption, draw_close, request_close);
	return decor->title;
}

bool decor_init(struct decor *decor, struct fanlight_context *context)
{
	if (!build(decor, context, FANLIGHT_COLOR_SURFACE, CAPTION_HEIGHT)) {
		return false;
	}
	decor->content = fanlight_view_add(decor->view, fanlight_frame_create(context));
	fanlight_view_set_weight(decor->content, 1);
	fanlight_view_set_gravity(decor->content, FANLIGHT_GRAVITY_FILL);
	if (!decor->content) {
		return false;
	}
	decor->view->internal = true;
	return true;
}

void decor_set_title(struct decor *decor, const char *title)
{
	fanlight_text_set(decor->title, title);
	fanlight_wm_set_title(decor->view, title);
}

void decor_set_active(struct decor *decor, bool active)
{
	fanlight_text_set_color(decor->title, active ? FANLIGHT_COLOR_TEXT : FANLIGHT_COLOR_MUTED);
}

bool fanlight_private_decor_init(struct decor *decor, struct fanlight_context *context, int height)
{
	if (!build(decor, context, 0, height)) {
		return false;
	}
	decor->view->hollow = true;
	return true;
}

void fanlight_private_decor_update(struct decor *decor, const char *title, bool active, bool fixed)
{
	fanlight_text_set(decor->title, title);
	decor_set_active(decor, active);
	fanlight_view_set_visible(decor->maximize, !fixed);
	root_of(decor->view)->resizable = !fixed;
}
