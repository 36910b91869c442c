#include "shell/parts/glyph.h"

#include <math.h>

void glyph_trace_fanlight(cairo_t *cr, double hub, double radius, int panes)
{
	cairo_new_sub_path(cr);
	cairo_arc(cr, 0, 0, radius, M_PI, 2 * M_PI);
	cairo_close_path(cr);
	cairo_new_sub_path(cr);
	cairo_arc(cr, 0, 0, hub, M_PI, 2 * M_PI);
	for (int i = 1; i < panes; i++) {
		double angle = M_PI * i / panes;
		cairo_move_to(cr, hub * cos(angle), -hub * sin(angle));
		cairo_line_to(cr, radius * cos(angle), -radius * sin(angle));
	}
}

static void begin(cairo_t *cr, double width, double height, uint32_t color)
{
	cairo_translate(cr, round(width / 2), round(height / 2));
	cairo_set_line_width(cr, 1.5);
	cairo_set_line_cap(cr, CAIRO_LINE_CAP_ROUND);
	cairo_set_line_join(cr, CAIRO_LINE_JOIN_ROUND);
	fanlight_cairo_set_color(cr, color);
}

static void draw_fanlight(void *data, cairo_t *cr, double width, double height)
{
	begin(cr, width, height, FANLIGHT_COLOR_ACCENT);
	cairo_translate(cr, 0, 5.25);
	glyph_trace_fanlight(cr, 3.5, 11, 4);
	cairo_stroke(cr);
}

static void draw_sliders(void *data, cairo_t *cr, double width, double height)
{
	begin(cr, width, height, FANLIGHT_COLOR_TEXT);
	for (int side = -1; side <= 1; side += 2) {
		double y = 3.75 * side;
		cairo_move_to(cr, -7 * side, y);
		cairo_line_to(cr, 0.5 * side, y);
		cairo_move_to(cr, 5.5 * side, y);
		cairo_line_to(cr, 7 * side, y);
		cairo_new_sub_path(cr);
		cairo_arc(cr, 3 * side, y, 2.25, 0, 2 * M_PI);
	}
	cairo_stroke(cr);
}

static void draw_cross(void *data, cairo_t *cr, double width, double height)
{
	begin(cr, width, height, FANLIGHT_COLOR_MUTED);
	for (int side = -1; side <= 1; side += 2) {
		cairo_move_to(cr, -3.5, -3.5 * side);
		cairo_line_to(cr, 3.5, 3.5 * side);
	}
	cairo_stroke(cr);
}

static void draw_windows(void *data, cairo_t *cr, double width, double height)
{
	begin(cr, width, height, FANLIGHT_COLOR_TEXT);
	cairo_rectangle(cr, -7.25, -2.25, 10.5, 8.5);
	cairo_move_to(cr, -3.25, -5.75);
	cairo_line_to(cr, 7.25, -5.75);
	cairo_line_to(cr, 7.25, 2.25);
	cairo_stroke(cr);
}

static void draw_grid(void *data, cairo_t *cr, double width, double height)
{
	begin(cr, width, height, FANLIGHT_COLOR_TEXT);
	for (int i = 0; i < 4; i++) {
		cairo_rectangle(cr, i % 2 ? 1.75 : -7.25, i < 2 ? -7.25 : 1.75, 5.5, 5.5);
	}
	cairo_stroke(cr);
}

static void draw_forth(void *data, cairo_t *cr, double width, double height)
{
	begin(cr, width, height, FANLIGHT_COLOR_TEXT);
	cairo_move_to(cr, -3, -6);
	cairo_line_to(cr, 3, 0);
	cairo_line_to(cr, -3, 6);
	cairo_stroke(cr);
}

static void draw_back(void *data, cairo_t *cr, double width, double height)
{
	cairo_translate(cr, width, 0);
	cairo_scale(cr, -1, 1);
	draw_forth(data, cr, width, height);
}

static void draw_ring(void *data, cairo_t *cr, double width, double height)
{
	begin(cr, width, height, FANLIGHT_COLOR_TEXT);
	cairo_arc(cr, 0, 0, 7, 0, 2 * M_PI);
	cairo_stroke(cr);
}

static void draw_search(void *data, cairo_t *cr, double width, double height)
{
	begin(cr, width, height, FANLIGHT_COLOR_MUTED);
	cairo_arc(cr, -1.5, -1.5, 5, M_PI_4, M_PI_4 + 2 * M_PI);
	cairo_line_to(cr, 6, 6);
	cairo_stroke(cr);
}

static void trace_bell(cairo_t *cr)
{
	cairo_move_to(cr, -6.5, 4.25);
	cairo_line_to(cr, -4.75, 1.5);
	cairo_arc(cr, 0, -2.25, 4.75, M_PI, 2 * M_PI);
	cairo_line_to(cr, 4.75, 1.5);
	cairo_line_to(cr, 6.5, 4.25);
	cairo_close_path(cr);
	cairo_move_to(cr, -1.25, 7.25);
	cairo_line_to(cr, 1.25, 7.25);
}

static void draw_bell(void *data, cairo_t *cr, double width, double height)
{
	begin(cr, width, height, FANLIGHT_COLOR_TEXT);
	trace_bell(cr);
	cairo_stroke(cr);
}

static void draw_silent_bell(void *data, cairo_t *cr, double width, double height)
{
	begin(cr, width, height, FANLIGHT_COLOR_MUTED);
	trace_bell(cr);
	cairo_move_to(cr, -7, -7);
	cairo_line_to(cr, 7, 7);
	cairo_stroke(cr);
}

static void draw_padlock(void *data, cairo_t *cr, double width, double height)
{
	begin(cr, width, height, FANLIGHT_COLOR_ACCENT);
	cairo_set_line_width(cr, 3);
	cairo_rectangle(cr, -18, -4, 36, 28);
	cairo_move_to(cr, -11, -4);
	cairo_arc(cr, 0, -13, 11, M_PI, 2 * M_PI);
	cairo_line_to(cr, 11, -4);
	cairo_move_to(cr, 0, 7);
	cairo_line_to(cr, 0, 13);
	cairo_stroke(cr);
}

struct fanlight_view *glyph_add(struct fanlight_view *container, enum glyph glyph, int width,
                                int height)
{
	static const fanlight_draw_func draw[] = {
		[GLYPH_FANLIGHT] = draw_fanlight, [GLYPH_SLIDERS] = draw_sliders,
		[GLYPH_CROSS] = draw_cross,       [GLYPH_SEARCH] = draw_search,
		[GLYPH_PADLOCK] = draw_padlock,   [GLYPH_WINDOWS] = draw_windows,
		[GLYPH_BACK] = draw_back,         [GLYPH_FORTH] = draw_forth,
		[GLYPH_BELL] = draw_bell,         [GLYPH_SILENT_BELL] = draw_silent_bell,
		[GLYPH_RING] = draw_ring,         [GLYPH_GRID] = draw_grid,
	};
	struct fanlight_view *view =
		fanlight_canvas_create(fanlight_view_get_context(container), draw[glyph], NULL);
	fanlight_view_set_size(view, width, height);
	fanlight_view_set_background(view, 0, SHELL_RADIUS);
	return fanlight_view_add(container, view);
}
