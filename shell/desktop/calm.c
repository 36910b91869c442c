#include "shell/desktop/calm.h"

#include <math.h>
#include <pango/pangocairo.h>

#include "shell/parts/glyph.h"

#define DARK_TEXT 0xff161b26U
#define PLATE 0xb0161b26U
#define EMBLEM 0x50c8d0e0U
#define PANES 4

static bool is_light(uint32_t rgb)
{
	return 0.3 * (rgb >> 16 & 0xff) + 0.59 * (rgb >> 8 & 0xff) + 0.11 * (rgb & 0xff) > 140;
}

void calm_draw_text(cairo_t *cr, double width, double height, const char *text, uint32_t backdrop)
{
	double size = fmax(fmin(width, height) / 20, 16);
	g_autoptr(PangoLayout) layout = pango_cairo_create_layout(cr);
	g_autoptr(PangoFontDescription) font = pango_font_description_from_string("Inter, sans-serif");
	pango_font_description_set_absolute_size(font, size * PANGO_SCALE);
	pango_layout_set_font_description(layout, font);
	pango_layout_set_text(layout, text, -1);
	pango_layout_set_width(layout, (int)(0.8 * width) * PANGO_SCALE);
	pango_layout_set_wrap(layout, PANGO_WRAP_WORD_CHAR);
	pango_layout_set_alignment(layout, PANGO_ALIGN_CENTER);
	int text_height = 0;
	pango_layout_get_pixel_size(layout, NULL, &text_height);
	double top = (height - text_height) / 2;
	if (!backdrop) {
		cairo_rectangle(cr, 0, top - size, width, text_height + 2 * size);
		fanlight_cairo_set_color(cr, PLATE);
		cairo_fill(cr);
	}
	fanlight_cairo_set_color(cr, is_light(backdrop) ? DARK_TEXT : FANLIGHT_COLOR_TEXT);
	cairo_move_to(cr, 0.1 * width, top);
	pango_cairo_show_layout(cr, layout);
	cairo_new_path(cr);
}

void calm_draw_emblem(cairo_t *cr, double width, double height)
{
	double radius = fmin(width, height) / 12;
	cairo_translate(cr, width / 2, (height + radius) / 2);
	glyph_trace_fanlight(cr, radius * 0.3, radius, PANES);
	fanlight_cairo_set_color(cr, EMBLEM);
	cairo_set_line_width(cr, fmax(radius / 24, 1.5));
	cairo_set_line_join(cr, CAIRO_LINE_JOIN_ROUND);
	cairo_stroke(cr);
}
