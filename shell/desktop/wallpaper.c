#include "shell/desktop/wallpaper.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "shell/desktop/calm.h"
#include "shell/parts/glyph.h"
#include "shell/parts/label.h"
#include "shell/parts/picture.h"
#include "shell/parts/window.h"

#define BLACK 0xff000000U
#define PANES 8

struct wallpaper {
	struct fanlight_view *view;
	struct fanlight_token *token;
	cairo_surface_t *picture;
	uint32_t color; /* 0 unless one is chosen */
	char *text; /* NULL unless it is a calm screen */
};

static void add_stop(cairo_pattern_t *gradient, double offset, uint32_t rgb, double alpha)
{
	cairo_pattern_add_color_stop_rgba(gradient, offset, (rgb >> 16 & 0xff) / 255.0,
	                                  (rgb >> 8 & 0xff) / 255.0, (rgb & 0xff) / 255.0, alpha);
}

static void use(cairo_t *cr, cairo_pattern_t *gradient)
{
	cairo_set_source(cr, gradient);
	cairo_pattern_destroy(gradient);
}

/* A fanlight on the bottom edge, lit from behind by the last of the day. */
static void draw_dusk(cairo_t *cr, double width, double height)
{
	cairo_pattern_t *sky = cairo_pattern_create_linear(0, 0, 0, height);
	add_stop(sky, 0, 0x141a2e, 1);
	add_stop(sky, 0.45, 0x2a2f55, 1);
	add_stop(sky, 0.78, 0x574270, 1);
	add_stop(sky, 1, 0x9c5c72, 1);
	use(cr, sky);
	cairo_paint(cr);

	double radius = fmin(width * 0.42, height * 0.62), hub = radius * 0.22;
	cairo_translate(cr, width / 2, height + 2);
	cairo_pattern_t *glow = cairo_pattern_create_radial(0, 0, 0, 0, 0, radius);
	add_stop(glow, 0, 0xffc670, 0.8);
	add_stop(glow, 0.3, 0xf7a465, 0.42);
	add_stop(glow, 0.65, 0xe88a70, 0.15);
	add_stop(glow, 1, 0xe88a70, 0.03);
	use(cr, glow);
	cairo_arc(cr, 0, 0, radius, M_PI, 2 * M_PI);
	cairo_fill(cr);

	glyph_trace_fanlight(cr, hub, radius, PANES);
	double half_pane = M_PI / PANES / 2, reach = radius / (1 + sin(half_pane));
	for (int i = 0; i < PANES; i++) {
		double angle = M_PI + (2 * i + 1) * half_pane, sweep = M_PI_2 + half_pane;
		cairo_new_sub_path(cr);
		cairo_arc(cr, reach * cos(angle), reach * sin(angle), radius - reach, angle - sweep,
		          angle + sweep);
	}
	cairo_new_sub_path(cr);
	cairo_arc(cr, 0, 0, radius * 1.04, M_PI, 2 * M_PI);
	fanlight_cairo_set_color(cr, 0x22ffdcb0);
	cairo_set_line_width(cr, 1.5);
	cairo_stroke(cr);
}

static void draw(void *data, cairo_t *cr, double width, double height)
{
	const struct wallpaper *wallpaper = data;
	bool drawn = wallpaper->picture && picture_draw(wallpaper->picture, cr, width, height, true);
	if (wallpaper->text && *wallpaper->text) {
		uint32_t color = wallpaper->color ? wallpaper->color : CALM_COLOR;
		calm_draw_text(cr, width, height, wallpaper->text, drawn ? 0 : color);
	} else if (!drawn && !wallpaper->color) {
		(wallpaper->text ? calm_draw_emblem : draw_dusk)(cr, width, height);
	}
}

static void load(struct wallpaper *wallpaper, const char *background)
{
	const char *cause = NULL;
	if (*background != '#') {
		g_autofree char *path = g_str_has_prefix(background, "~/")
		                            ? g_build_filename(g_get_home_dir(), background + 1, NULL)
		                            : g_strdup(background);
		wallpaper->picture = picture_load(path, &cause);
	} else if (strlen(background) == 7 && strspn(background + 1, "0123456789abcdefABCDEF") == 6) {
		wallpaper->color = BLACK | strtoul(background + 1, NULL, 16);
		fanlight_view_set_background(wallpaper->view, wallpaper->color, 0);
	} else {
		cause = "a colour is written as #RRGGBB";
	}
	if (cause) {
		shell_log("cannot use the background %s: %s", background, cause);
	}
}

static struct wallpaper *create(struct shell *shell, const char *display, const char *background,
                                const char *text)
{
	struct wallpaper *wallpaper = g_new0(struct wallpaper, 1);
	wallpaper->view = fanlight_canvas_create(shell->context, draw, wallpaper);
	fanlight_view_set_background(wallpaper->view, text ? CALM_COLOR : BLACK, 0);
	if (text) {
		wallpaper->text = label_tidy(text);
		fanlight_view_set_label(wallpaper->view, wallpaper->text);
	}
	if (*background) {
		load(wallpaper, background);
	}
	wallpaper->token =
		fanlight_token_create(fanlight_app_get_fanlight(shell->app), FANLIGHT_TYPE_WALLPAPER, NULL);
	struct fanlight_params params = window_params(FANLIGHT_TYPE_WALLPAPER, display);
	params.flags |= FANLIGHT_FLAG_NOT_FOCUSABLE | FANLIGHT_FLAG_NOT_TOUCHABLE |
	                FANLIGHT_FLAG_TRANSLUCENT_NAVIGATION;
	params.token = wallpaper->token ? fanlight_token_get_string(wallpaper->token) : NULL;
	window_add(wallpaper->view, text ? "Calm screen" : "Wallpaper", &params);
	return wallpaper;
}

struct wallpaper *wallpaper_create(struct shell *shell, const char *display, const char *background)
{
	return create(shell, display, background, NULL);
}

struct wallpaper *wallpaper_create_calm(struct shell *shell, const char *display,
                                        const char *background, const char *text)
{
	return create(shell, display, background, text);
}

void wallpaper_destroy(struct wallpaper *wallpaper)
{
	fanlight_view_destroy(wallpaper->view);
	g_clear_pointer(&wallpaper->token, fanlight_token_destroy);
	cairo_surface_destroy(wallpaper->picture);
	g_free(wallpaper->text);
	g_free(wallpaper);
}
