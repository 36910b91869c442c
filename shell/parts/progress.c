#include "shell/parts/progress.h"

#include "shell/parts/toggle.h"

#define THICKNESS 4
#define LEAST_WIDTH 180

static void draw_line(cairo_t *cr, double length, uint32_t color)
{
	cairo_move_to(cr, THICKNESS / 2.0, THICKNESS / 2.0);
	cairo_rel_line_to(cr, length, 0);
	fanlight_cairo_set_color(cr, color);
	cairo_stroke(cr);
}

static void draw(void *data, cairo_t *cr, double width, double height)
{
	const struct progress *progress = data;
	cairo_set_line_width(cr, THICKNESS);
	cairo_set_line_cap(cr, CAIRO_LINE_CAP_ROUND);
	draw_line(cr, width - THICKNESS, TOGGLE_TRACK_COLOR);
	draw_line(cr, (width - THICKNESS) * progress->percent / 100, FANLIGHT_COLOR_ACCENT);
}

static void measure(void *data, int *width, int *height)
{
	*width = LEAST_WIDTH;
	*height = THICKNESS;
}

void progress_add(struct progress *progress, struct fanlight_view *container)
{
	progress->view = fanlight_view_add(
		container, fanlight_canvas_create(fanlight_view_get_context(container), draw, progress));
	fanlight_canvas_on_measure(progress->view, measure);
	fanlight_view_set_layout_gravity(progress->view, FANLIGHT_GRAVITY_FILL_HORIZONTAL);
	fanlight_view_set_padding(progress->view, 0, 6, 0, 2);
	fanlight_view_set_role(progress->view, FANLIGHT_ROLE_PROGRESS_BAR);
	progress_set(progress, -1);
}

void progress_set(struct progress *progress, int percent)
{
	if (percent != progress->percent) {
		g_autofree char *label = g_strdup_printf(_("%d percent"), percent);
		progress->percent = percent;
		fanlight_view_set_label(progress->view, label);
		fanlight_view_set_visible(progress->view, percent >= 0);
		fanlight_view_invalidate(progress->view);
	}
}
