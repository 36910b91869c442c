#include "shell/parts/marks.h"

#include <math.h>

#define SIZE 18
#define GAP 4

static void trace_pin(cairo_t *cr)
{
	cairo_rotate(cr, M_PI_4);
	cairo_move_to(cr, -3.5, -7);
	cairo_line_to(cr, 3.5, -7);
	for (int side = -1; side <= 1; side += 2) {
		cairo_move_to(cr, 2.25 * side, -7);
		cairo_line_to(cr, 2.25 * side, -2);
		cairo_line_to(cr, 4.5 * side, 2);
		cairo_line_to(cr, 0, 2);
	}
	cairo_line_to(cr, 0, 8);
}

static void trace_closed_eye(cairo_t *cr)
{
	cairo_move_to(cr, -7.5, 0);
	cairo_curve_to(cr, -4, -6.25, 4, -6.25, 7.5, 0);
	cairo_curve_to(cr, 4, 6.25, -4, 6.25, -7.5, 0);
	cairo_new_sub_path(cr);
	cairo_arc(cr, 0, 0, 1.5, 0, 2 * M_PI);
	cairo_move_to(cr, -6, 6);
	cairo_line_to(cr, 6, -6);
}

static void trace_half_disc(cairo_t *cr)
{
	cairo_arc(cr, 0, 0, 6, -M_PI_2, M_PI_2);
	cairo_fill(cr);
	cairo_arc(cr, 0, 0, 6.25, 0, 2 * M_PI);
}

static void trace_bookmark(cairo_t *cr)
{
	cairo_move_to(cr, -4.25, -6.25);
	cairo_line_to(cr, 4.25, -6.25);
	cairo_line_to(cr, 4.25, 6.5);
	cairo_line_to(cr, 0, 3);
	cairo_line_to(cr, -4.25, 6.5);
	cairo_close_path(cr);
}

static void trace_display(cairo_t *cr)
{
	cairo_rectangle(cr, -6.25, -5.25, 12.5, 8.5);
	cairo_move_to(cr, -3, 6.25);
	cairo_line_to(cr, 3, 6.25);
}

static void trace_bar(cairo_t *cr)
{
	cairo_move_to(cr, -4.5, 4.25);
	cairo_line_to(cr, 4.5, 4.25);
}

static void trace_square(cairo_t *cr)
{
	cairo_rectangle(cr, -4.25, -4.25, 8.5, 8.5);
}

static void trace_cross(cairo_t *cr)
{
	for (int side = -1; side <= 1; side += 2) {
		cairo_move_to(cr, -4.5, -4.5 * side);
		cairo_line_to(cr, 4.5, 4.5 * side);
	}
}

static void (*const traces[])(cairo_t *cr) = {
	[MARK_PIN] = trace_pin,           [MARK_SECURE] = trace_closed_eye,
	[MARK_OPACITY] = trace_half_disc, [MARK_ALWAYS] = trace_bookmark,
	[MARK_DISPLAY] = trace_display,   [MARK_MINIMIZE] = trace_bar,
	[MARK_MAXIMIZE] = trace_square,   [MARK_CLOSE] = trace_cross,
};

static void draw(cairo_t *cr, const void *mark, uint32_t color)
{
	cairo_translate(cr, SIZE / 2.0, SIZE / 2.0);
	cairo_set_line_width(cr, 1.5);
	cairo_set_line_cap(cr, CAIRO_LINE_CAP_ROUND);
	cairo_set_line_join(cr, CAIRO_LINE_JOIN_ROUND);
	fanlight_cairo_set_color(cr, color);
	traces[GPOINTER_TO_INT(mark)](cr);
	cairo_stroke(cr);
}

static void draw_symbol(void *mark, cairo_t *cr, double width, double height)
{
	draw(cr, mark, FANLIGHT_COLOR_MUTED);
}

static void draw_mark(void *mark, cairo_t *cr, double width, double height)
{
	draw(cr, mark, FANLIGHT_COLOR_ACCENT);
}

static struct fanlight_view *add(struct fanlight_view *container, fanlight_draw_func func,
                                 enum mark mark)
{
	struct fanlight_view *view =
		fanlight_canvas_create(fanlight_view_get_context(container), func, GINT_TO_POINTER(mark));
	fanlight_view_set_size(view, SIZE + GAP, SIZE);
	return fanlight_view_add(container, view);
}

struct fanlight_view *marks_add_symbol(struct fanlight_view *container, enum mark mark)
{
	return add(container, draw_symbol, mark);
}

void marks_add(struct marks *marks, struct fanlight_view *container)
{
	marks->secure = add(container, draw_mark, MARK_SECURE);
	marks->pinned = add(container, draw_mark, MARK_PIN);
	marks_set(marks, false, false);
}

void marks_set(const struct marks *marks, bool pinned, bool secure)
{
	fanlight_view_set_visible(marks->pinned, pinned);
	fanlight_view_set_visible(marks->secure, secure);
}
