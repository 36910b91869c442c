#include "shell/status/power_symbols.h"

#include <math.h>

#define DISC_SIZE 32
#define ICON_PIXELS 144

static void trace_padlock(cairo_t *cr)
{
	cairo_rectangle(cr, -5.25, -1.25, 10.5, 7.5);
	cairo_move_to(cr, -3.25, -1.25);
	cairo_arc(cr, 0, -3.5, 3.25, M_PI, 2 * M_PI);
	cairo_line_to(cr, 3.25, -1.25);
}

static void trace_door(cairo_t *cr)
{
	for (int side = -1; side <= 1; side += 2) {
		cairo_move_to(cr, -1, 6.25 * side);
		cairo_line_to(cr, -6.25, 6.25 * side);
		cairo_line_to(cr, -6.25, 0);
		cairo_move_to(cr, 3.5, 3.5 * side);
		cairo_line_to(cr, 7, 0);
	}
	cairo_line_to(cr, -2, 0);
}

static void trace_moon(cairo_t *cr)
{
	cairo_arc(cr, 0, 0, 6.5, 0, 1.5 * M_PI);
	cairo_curve_to(cr, -3.5, -1.5, 1.5, 3.5, 6.5, 0);
}

static void trace_turning_arrow(cairo_t *cr)
{
	cairo_arc(cr, 0, 0, 6.25, 0.1 * M_PI, 1.85 * M_PI);
	cairo_move_to(cr, 6.25, -6.5);
	cairo_line_to(cr, 6.25, -2.25);
	cairo_line_to(cr, 2, -2.25);
}

static void trace_switch(cairo_t *cr)
{
	cairo_arc(cr, 0, 0.5, 6.25, -0.28 * M_PI, 1.28 * M_PI);
	cairo_move_to(cr, 0, -6.75);
	cairo_line_to(cr, 0, -0.5);
}

void power_symbols_trace_warning(cairo_t *cr)
{
	cairo_move_to(cr, 0, -9);
	cairo_line_to(cr, 9.5, 7.5);
	cairo_line_to(cr, -9.5, 7.5);
	cairo_close_path(cr);
	cairo_move_to(cr, 0, -3);
	cairo_line_to(cr, 0, 1);
	cairo_move_to(cr, 0, 4.2);
	cairo_line_to(cr, 0, 4.3);
}

static void stroke(cairo_t *cr, enum power_action action, uint32_t color)
{
	static void (*const traces[])(cairo_t *cr) = {
		[POWER_LOCK] = trace_padlock,     [POWER_LOG_OUT] = trace_door,
		[POWER_SUSPEND] = trace_moon,     [POWER_RESTART] = trace_turning_arrow,
		[POWER_POWER_OFF] = trace_switch,
	};
	cairo_set_line_width(cr, 1.5);
	cairo_set_line_cap(cr, CAIRO_LINE_CAP_ROUND);
	cairo_set_line_join(cr, CAIRO_LINE_JOIN_ROUND);
	fanlight_cairo_set_color(cr, color);
	traces[action](cr);
	cairo_stroke(cr);
}

static void draw(void *action, cairo_t *cr, double width, double height)
{
	cairo_translate(cr, round(width / 2), round(height / 2));
	stroke(cr, GPOINTER_TO_INT(action), FANLIGHT_COLOR_TEXT);
}

struct fanlight_view *power_symbols_add(struct fanlight_view *container, enum power_action action,
                                        int width, int height)
{
	struct fanlight_view *view =
		fanlight_canvas_create(fanlight_view_get_context(container), draw, GINT_TO_POINTER(action));
	fanlight_view_set_size(view, width, height);
	fanlight_view_set_background(view, 0, SHELL_RADIUS);
	return fanlight_view_add(container, view);
}

cairo_surface_t *power_symbols_create_icon(enum power_action action)
{
	cairo_surface_t *icon =
		cairo_image_surface_create(CAIRO_FORMAT_ARGB32, ICON_PIXELS, ICON_PIXELS);
	cairo_t *cr = cairo_create(icon);
	cairo_translate(cr, ICON_PIXELS / 2.0, ICON_PIXELS / 2.0);
	cairo_scale(cr, (double)ICON_PIXELS / DISC_SIZE, (double)ICON_PIXELS / DISC_SIZE);
	cairo_arc(cr, 0, 0, DISC_SIZE / 2.0, 0, 2 * M_PI);
	fanlight_cairo_set_color(cr, FANLIGHT_COLOR_RAISED);
	cairo_fill(cr);
	stroke(cr, action, FANLIGHT_COLOR_TEXT);
	cairo_destroy(cr);
	return icon;
}
