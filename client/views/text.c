#include "client/views/text.h"

#include <pango/pangocairo.h>
#include <string.h>

#include "client/views/layout.h"

#define WIRE_CHARACTERS 500
#define BUTTON_RADIUS 8

struct text {
	struct fanlight_view view;
	PangoLayout *layout;
	uint32_t color;
	enum fanlight_text_style style;
	double scale; /* that its font has */
};

static const struct {
	const char *font;
	uint32_t color;
} styles[] = {
	[FANLIGHT_TEXT_BODY] = {"Inter, sans-serif 14px", FANLIGHT_COLOR_TEXT},
	[FANLIGHT_TEXT_HEADLINE] = {"Inter, sans-serif Semi-Bold 22px", FANLIGHT_COLOR_TEXT},
	[FANLIGHT_TEXT_TITLE] = {"Inter, sans-serif Semi-Bold 15px", FANLIGHT_COLOR_TEXT},
	[FANLIGHT_TEXT_CAPTION] = {"Inter, sans-serif 12px", FANLIGHT_COLOR_MUTED},
	[FANLIGHT_TEXT_CODE] = {"monospace 12px", FANLIGHT_COLOR_TEXT},
};

char *text_for_wire(const char *text)
{
	char *valid = g_utf8_make_valid(text ? text : "", -1);
	if (g_utf8_strlen(valid, -1) > WIRE_CHARACTERS) {
		*g_utf8_offset_to_pointer(valid, WIRE_CHARACTERS) = '\0';
	}
	return valid;
}

/* With metrics that are not rounded to pixels, text breaks in the same places at every scale. */
static PangoContext *get_pango(struct fanlight_app *app)
{
	if (!app->pango) {
		PangoFontMap *fonts = pango_cairo_font_map_new();
		app->pango = pango_font_map_create_context(fonts);
		g_object_unref(fonts);
		cairo_font_options_t *options = cairo_font_options_create();
		cairo_font_options_set_antialias(options, CAIRO_ANTIALIAS_GRAY);
		cairo_font_options_set_hint_style(options, CAIRO_HINT_STYLE_SLIGHT);
		cairo_font_options_set_hint_metrics(options, CAIRO_HINT_METRICS_OFF);
		pango_cairo_context_set_font_options(app->pango, options);
		cairo_font_options_destroy(options);
	}
	return app->pango;
}

static void set_font(PangoLayout *layout, enum fanlight_text_style style, double scale)
{
	PangoFontDescription *font = pango_font_description_from_string(styles[style].font);
	pango_font_description_set_absolute_size(font, pango_font_description_get_size(font) * scale);
	pango_layout_set_font_description(layout, font);
	pango_font_description_free(font);
}

static void follow_scale(struct text *text)
{
	double scale = view_is_symbol(&text->view) ? 1 : text->view.object.app->text_scale;
	if (scale != text->scale) {
		text->scale = scale;
		set_font(text->layout, text->style, scale);
	}
}

static int measure_line(struct fanlight_view *view)
{
	struct text *text = (struct text *)view;
	PangoRectangle line;
	follow_scale(text);
	pango_layout_line_get_pixel_extents(pango_layout_get_line_readonly(text->layout, 0), NULL,
	                                    &line);
	return line.height;
}

static struct size measure(struct fanlight_view *view, const struct spec specs[2])
{
	struct text *text = (struct text *)view;
	int width = 0, height = 0;
	follow_scale(text);
	pango_layout_set_width(text->layout, specs[FANLIGHT_HORIZONTAL].size * PANGO_SCALE);
	pango_layout_get_size(text->layout, &width, &height);
	return (struct size){{PANGO_PIXELS_CEIL(width), PANGO_PIXELS_CEIL(height)}};
}

static void draw(struct fanlight_view *view, cairo_t *cr, double width, double height)
{
	static const PangoAlignment alignments[] = {PANGO_ALIGN_LEFT, PANGO_ALIGN_CENTER,
	                                            PANGO_ALIGN_RIGHT};
	struct text *text = (struct text *)view;
	int room = MAX(view->bounds.width - view->padding.left - view->padding.right, 0);
	int text_height = 0;
	pango_layout_set_width(text->layout, room * PANGO_SCALE);
	pango_layout_set_alignment(text->layout,
	                           alignments[layout_offset(view->gravity, FANLIGHT_HORIZONTAL, 2)]);
	pango_layout_get_pixel_size(text->layout, NULL, &text_height);
	cairo_move_to(
		cr, 0, layout_offset(view->gravity, FANLIGHT_VERTICAL, MAX((int)height - text_height, 0)));
	fanlight_cairo_set_color(cr, text->color);
	pango_cairo_show_layout(cr, text->layout);
}

static void finish(struct fanlight_view *view)
{
	g_clear_object(&((struct text *)view)->layout);
}

static const struct view_class text_class = {
	.measure = measure,
	.draw = draw,
	.finish = finish,
	.line_height = measure_line,
};

static struct text *enter(struct fanlight_view *view)
{
	bool ok = view_enter_as(view, &text_class, "the view is neither text nor a button");
	return ok ? (struct text *)view : NULL;
}

void fanlight_text_set(struct fanlight_view *view, const char *string)
{
	struct text *text = enter(view);
	char *valid = text ? g_utf8_make_valid(string ? string : "", -1) : NULL;
	if (valid && strcmp(valid, pango_layout_get_text(text->layout)) != 0) {
		pango_layout_set_text(text->layout, valid, -1);
		fanlight_view_request_layout(view);
	}
	g_free(valid);
}

const char *fanlight_text_get(const struct fanlight_view *view)
{
	bool ok = view && view->class == &text_class && !view->object.dead;
	return ok ? pango_layout_get_text(((const struct text *)view)->layout) : NULL;
}

PangoLayout *text_imitate(struct fanlight_app *app, const struct fanlight_view *model,
                          uint32_t *color)
{
	PangoLayout *layout = pango_layout_new(get_pango(app));
	if (model && model->class == &text_class) {
		const struct text *text = (const struct text *)model;
		pango_layout_set_font_description(layout, pango_layout_get_font_description(text->layout));
		*color = text->color;
	} else {
		set_font(layout, FANLIGHT_TEXT_BODY, app->text_scale);
		*color = styles[FANLIGHT_TEXT_BODY].color;
	}
	return layout;
}

void fanlight_text_set_style(struct fanlight_view *view, enum fanlight_text_style style)
{
	struct text *text = enter(view);
	if (text && (size_t)style >= G_N_ELEMENTS(styles)) {
		object_complain(view, "there is no such text style");
	} else if (text) {
		text->style = style;
		text->scale = 0;
		follow_scale(text);
		text->color = styles[style].color;
		fanlight_view_request_layout(view);
	}
}

void fanlight_text_set_color(struct fanlight_view *view, uint32_t color)
{
	struct text *text = enter(view);
	if (text) {
		text->color = color;
		view_damage(view);
	}
}

void fanlight_text_set_max_lines(struct fanlight_view *view, int lines)
{
	struct text *text = enter(view);
	if (text) {
		/* pango counts lines per paragraph, so limited text is set as one. */
		pango_layout_set_single_paragraph_mode(text->layout, lines > 0);
		pango_layout_set_ellipsize(text->layout,
		                           lines > 0 ? PANGO_ELLIPSIZE_END : PANGO_ELLIPSIZE_NONE);
		pango_layout_set_height(text->layout, -MAX(lines, 1));
		fanlight_view_request_layout(view);
	}
}

struct fanlight_view *fanlight_text_create(struct fanlight_context *context, const char *string)
{
	struct text *text = view_create(context, &text_class, sizeof(*text));
	if (!text) {
		return NULL;
	}
	text->layout = pango_layout_new(get_pango(text->view.object.app));
	pango_layout_set_wrap(text->layout, PANGO_WRAP_WORD_CHAR);
	pango_layout_set_spacing(text->layout, 2 * PANGO_SCALE);
	fanlight_text_set_style(&text->view, FANLIGHT_TEXT_BODY);
	fanlight_text_set(&text->view, string);
	return &text->view;
}

void fanlight_button_set_style(struct fanlight_view *view, enum fanlight_button_style style)
{
	if (!enter(view)) {
		return;
	}
	bool primary = style == FANLIGHT_BUTTON_PRIMARY, flat = style == FANLIGHT_BUTTON_FLAT;
	uint32_t background = primary ? FANLIGHT_COLOR_ACCENT : flat ? 0 : FANLIGHT_COLOR_RAISED;
	fanlight_view_set_background(view, background, BUTTON_RADIUS);
	fanlight_text_set_color(view, primary ? FANLIGHT_COLOR_ON_ACCENT : FANLIGHT_COLOR_TEXT);
	fanlight_view_set_gravity(view,
	                          flat ? FANLIGHT_GRAVITY_CENTER_VERTICAL : FANLIGHT_GRAVITY_CENTER);
}

struct fanlight_view *fanlight_button_create(struct fanlight_context *context, const char *label,
                                             fanlight_click_func clicked, void *data)
{
	struct fanlight_view *button = fanlight_text_create(context, label);
	fanlight_text_set_max_lines(button, 1);
	fanlight_view_set_padding(button, 16, 9, 16, 9);
	fanlight_button_set_style(button, FANLIGHT_BUTTON_NORMAL);
	fanlight_view_on_click(button, clicked, data);
	return button;
}
