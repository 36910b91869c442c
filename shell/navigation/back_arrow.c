#include "shell/navigation/back_arrow.h"

#include <math.h>

#include "shell/parts/window.h"

#define RADIUS 20
#define SIDE 56 /* of the window */
#define LIFT 48 /* so that the finger does not cover it */

struct back_arrow {
	struct fanlight_view *view;
	bool from_right, armed;
	double progress;
};

static void draw(void *data, cairo_t *cr, double width, double height)
{
	const struct back_arrow *arrow = data;
	double depth = arrow->progress * (width - 2) - RADIUS;
	cairo_translate(cr, arrow->from_right ? width - depth : depth, height / 2);
	cairo_arc(cr, 0, 0, RADIUS, 0, 2 * M_PI);
	fanlight_cairo_set_color(cr, arrow->armed ? FANLIGHT_COLOR_ACCENT : FANLIGHT_COLOR_RAISED);
	cairo_fill(cr);
	cairo_move_to(cr, 2.5, -7);
	cairo_line_to(cr, -4.5, 0);
	cairo_line_to(cr, 2.5, 7);
	cairo_set_line_width(cr, 2.5);
	cairo_set_line_cap(cr, CAIRO_LINE_CAP_ROUND);
	cairo_set_line_join(cr, CAIRO_LINE_JOIN_ROUND);
	fanlight_cairo_set_color(cr, arrow->armed ? FANLIGHT_COLOR_ON_ACCENT : FANLIGHT_COLOR_TEXT);
	cairo_stroke(cr);
}

static struct back_arrow *create(struct shell *shell, struct back_swipe swipe)
{
	struct back_arrow *arrow = g_new0(struct back_arrow, 1);
	arrow->from_right = swipe.from_right;
	arrow->view = fanlight_canvas_create(shell->context, draw, arrow);
	struct fanlight_params params =
		window_params(FANLIGHT_TYPE_NAVIGATION_BAR_PANEL, swipe.display);
	params.flags |= FANLIGHT_FLAG_NOT_FOCUSABLE | FANLIGHT_FLAG_NOT_TOUCHABLE;
	params.gravity =
		FANLIGHT_GRAVITY_TOP | (swipe.from_right ? FANLIGHT_GRAVITY_RIGHT : FANLIGHT_GRAVITY_LEFT);
	params.y = swipe.y - LIFT - SIDE / 2;
	params.width = params.height = SIDE;
	window_add(arrow->view, _("Go back"), &params);
	return arrow;
}

void back_arrow_show(struct shell *shell, struct back_swipe swipe)
{
	if (!shell->back_arrow) {
		shell->back_arrow = create(shell, swipe);
	}
	shell->back_arrow->progress = swipe.progress;
	shell->back_arrow->armed = swipe.armed;
	fanlight_view_invalidate(shell->back_arrow->view);
}

void back_arrow_hide(struct shell *shell)
{
	struct back_arrow *arrow = g_steal_pointer(&shell->back_arrow);
	if (arrow) {
		fanlight_view_destroy(arrow->view);
		g_free(arrow);
	}
}
