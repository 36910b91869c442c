#include "shell/keyguard/curtain.h"

#include <math.h>
#include <pango/pangocairo.h>

#include "shell/parts/clock.h"
#include "shell/parts/glyph.h"
#include "shell/parts/label.h"
#include "shell/parts/window.h"

#define SHADE 0x800b0e18U
#define NOTICE_COLOR 0xff161b26U
#define NOTICE_WIDTH 460
#define HINT N_("Swipe up, click or press a key")
#define TEXT_MARGIN 12

/* How far up a swipe must go, as a share of the display's height. */
#define SWIPE (1.0 / 6)

/* Where the keysyms for volume, brightness and the like begin. */
#define FIRST_VENDOR_KEYSYM 0x10000000

struct curtain {
	struct shell *shell;
	struct fanlight_view *view;
	struct clock *clock; /* NULL for the notice */
	char *time, *date;
	double raised; /* by the swipe that is under way, in pixels */
};

/* Centres text on the origin's x, with its first baseline at `y`. It wraps to fit `room`. */
static void draw_line(cairo_t *cr, const char *text, PangoWeight weight, double size, double y,
                      double room)
{
	g_autoptr(PangoLayout) layout = pango_cairo_create_layout(cr);
	g_autoptr(PangoFontDescription) font = pango_font_description_from_string("Inter, sans-serif");
	pango_font_description_set_weight(font, weight);
	pango_font_description_set_absolute_size(font, size * PANGO_SCALE);
	pango_layout_set_font_description(layout, font);
	pango_layout_set_text(layout, text, -1);
	int width = MAX((int)room - 2 * TEXT_MARGIN, 1);
	pango_layout_set_width(layout, width * PANGO_SCALE);
	pango_layout_set_alignment(layout, PANGO_ALIGN_CENTER);
	cairo_move_to(cr, -width / 2.0, y - (double)pango_layout_get_baseline(layout) / PANGO_SCALE);
	pango_cairo_show_layout(cr, layout);
	cairo_new_path(cr);
}

static void draw_chevron(cairo_t *cr, double y)
{
	cairo_move_to(cr, -10, y);
	cairo_line_to(cr, 0, y - 8);
	cairo_line_to(cr, 10, y);
	cairo_set_line_width(cr, 2);
	cairo_set_line_cap(cr, CAIRO_LINE_CAP_ROUND);
	cairo_set_line_join(cr, CAIRO_LINE_JOIN_ROUND);
	cairo_stroke(cr);
}

static void draw(void *data, cairo_t *cr, double width, double height)
{
	const struct curtain *curtain = data;
	double scale = fanlight_app_get_text_scale(curtain->shell->app);
	double size = fmin(fmin(width * 0.28, height * 0.22), 240),
		   date_size = fmax(size / 6, scale * 14);
	double baseline = height * 0.2 + size * 0.75;
	double opacity = fmax(1 - curtain->raised / (2 * SWIPE * height), 0);
	cairo_translate(cr, width / 2, -curtain->raised);
	fanlight_cairo_set_color(cr,
	                         (uint32_t)(opacity * 0xff) << 24 | (FANLIGHT_COLOR_TEXT & 0xffffff));
	draw_line(cr, curtain->time, PANGO_WEIGHT_LIGHT, size, baseline, width);
	draw_line(cr, curtain->date, PANGO_WEIGHT_NORMAL, date_size, baseline + 2 * date_size, width);
	draw_chevron(cr, height * 0.8 - 15 - scale * 15);
	draw_line(cr, _(HINT), PANGO_WEIGHT_NORMAL, scale * 15, height * 0.8, width);
}

static void tick(void *data, GDateTime *now)
{
	struct curtain *curtain = data;
	g_free(curtain->time);
	g_free(curtain->date);
	curtain->time = g_date_time_format(now, "%H:%M");
	/* Translators: the date on the curtain, in the codes of strftime(3). */
	curtain->date = g_date_time_format(now, _("%A, %-d %B"));
	g_autofree char *spoken = g_strjoin("\n", curtain->time, curtain->date, _(HINT), NULL);
	fanlight_view_set_label(curtain->view, spoken);
	fanlight_view_invalidate(curtain->view);
}

/* A finger's tap does not lift it, since a pocket can tap too. */
static bool handle_touch(void *data, struct fanlight_view *view, const struct fanlight_touch *touch)
{
	struct curtain *curtain = data;
	double raised = fmax(touch->down_y - touch->screen_y, 0);
	bool clicked = touch->button && !touch->dragging;
	bool lifts = touch->phase == FANLIGHT_GESTURE_PHASE_UP &&
	             (clicked || raised >= SWIPE * fanlight_view_get_bounds(view).height);
	if (lifts) {
		fanlight_shell_v1_lift_curtain(curtain->shell->proxy);
	} else {
		curtain->raised = touch->phase == FANLIGHT_GESTURE_PHASE_MOVE ? raised : 0;
		fanlight_view_invalidate(view);
	}
	return true;
}

static bool handle_key(void *data, struct fanlight_view *view, const struct fanlight_key *key)
{
	if (key->keysym < FIRST_VENDOR_KEYSYM) {
		fanlight_shell_v1_lift_curtain(((struct curtain *)data)->shell->proxy);
	}
	return true;
}

static void hang(struct curtain *curtain, const char *title, enum fanlight_type type,
                 const char *display, const char *token)
{
	struct fanlight_params params = window_params(type, display);
	params.flags |= FANLIGHT_FLAG_TRANSLUCENT_NAVIGATION | FANLIGHT_FLAG_ALT_FOCUSABLE_IM;
	params.token = token;
	window_add(curtain->view, title, &params);
}

struct curtain *curtain_create(struct shell *shell, const char *display, const char *token)
{
	struct curtain *curtain = g_new0(struct curtain, 1);
	curtain->shell = shell;
	curtain->view = fanlight_canvas_create(shell->context, draw, curtain);
	curtain->clock = clock_start(shell->context, tick, curtain);
	fanlight_view_set_background(curtain->view, SHADE, 0);
	fanlight_view_on_touch(curtain->view, handle_touch, curtain);
	fanlight_view_on_key(curtain->view, handle_key, curtain);
	hang(curtain, _("Curtain"), FANLIGHT_TYPE_KEYGUARD, display, token);
	return curtain;
}

static struct fanlight_view *add_words(struct fanlight_view *page, enum fanlight_text_style style,
                                       const char *text)
{
	struct fanlight_view *label = label_add(page, style, 0);
	fanlight_text_set(label, text);
	fanlight_view_set_max_width(label, label_scale(fanlight_view_get_context(page), NOTICE_WIDTH));
	fanlight_view_set_gravity(label, FANLIGHT_GRAVITY_CENTER);
	return label;
}

struct curtain *curtain_create_notice(struct shell *shell, const char *display, const char *token)
{
	struct curtain *curtain = g_new0(struct curtain, 1);
	struct fanlight_view *page = fanlight_linear_create(shell->context, FANLIGHT_VERTICAL, 14);
	curtain->view = page;
	fanlight_view_set_role(page, FANLIGHT_ROLE_ALERT);
	fanlight_view_set_background(page, NOTICE_COLOR, 0);
	fanlight_view_set_gravity(page, FANLIGHT_GRAVITY_CENTER);
	fanlight_view_set_padding(page, 24, 0, 24, 24);
	glyph_add(page, GLYPH_PADLOCK, 64, 64);
	add_words(page, FANLIGHT_TEXT_HEADLINE, _("The session is still locked"));
	fanlight_text_set_color(
		add_words(page, FANLIGHT_TEXT_BODY,
	              _("The lock screen has stopped. Your apps are running, and stay hidden. "
	                "To get back to them, log in on another console and start it again.")),
		FANLIGHT_COLOR_MUTED);
	/* Another login may have another runtime folder, or none. */
	g_autofree char *command = g_strdup_printf(
		"WAYLAND_DISPLAY=%s/%s swaylock", g_get_user_runtime_dir(), g_getenv("WAYLAND_DISPLAY"));
	struct fanlight_view *example = add_words(page, FANLIGHT_TEXT_CODE, command);
	fanlight_view_set_padding(example, 14, 10, 14, 10);
	fanlight_view_set_background(example, FANLIGHT_COLOR_SURFACE, SHELL_RADIUS);
	hang(curtain, _("Still locked"), FANLIGHT_TYPE_KEYGUARD_DIALOG, display, token);
	return curtain;
}

void curtain_destroy(struct curtain *curtain)
{
	g_clear_pointer(&curtain->clock, clock_destroy);
	fanlight_view_destroy(curtain->view);
	g_free(curtain->time);
	g_free(curtain->date);
	g_free(curtain);
}
