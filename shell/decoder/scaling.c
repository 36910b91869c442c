#include "shell/decoder/scaling.h"

#include <math.h>

void scaling_paint(cairo_surface_t *picture, cairo_t *cr, double width, double height, bool cover)
{
	double own_width = cairo_image_surface_get_width(picture);
	double own_height = cairo_image_surface_get_height(picture);
	double scale = (cover ? fmax : fmin)(width / own_width, height / own_height);
	if (scale <= 0) {
		return;
	}
	cairo_save(cr);
	cairo_translate(cr, (width - own_width * scale) / 2, (height - own_height * scale) / 2);
	cairo_scale(cr, scale, scale);
	cairo_set_source_surface(cr, picture, 0, 0);
	cairo_pattern_set_extend(cairo_get_source(cr), CAIRO_EXTEND_PAD);
	cairo_rectangle(cr, 0, 0, own_width, own_height);
	cairo_fill(cr);
	cairo_restore(cr);
}
