#include "shell/parts/toggle.h"

#include <math.h>

void toggle_draw(cairo_t *cr, bool on)
{
	cairo_arc(cr, -9, 0, 11, M_PI_2, -M_PI_2);
	cairo_arc(cr, 9, 0, 11, -M_PI_2, M_PI_2);
	fanlight_cairo_set_color(cr, on ? FANLIGHT_COLOR_ACCENT : TOGGLE_TRACK_COLOR);
	cairo_fill(cr);
	cairo_arc(cr, on ? 9 : -9, 0, 7.5, 0, 2 * M_PI);
	fanlight_cairo_set_color(cr, on ? FANLIGHT_COLOR_ON_ACCENT : FANLIGHT_COLOR_MUTED);
	cairo_fill(cr);
}
