#include "shell/parts/wording.h"

#include <glib.h>
#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

#define DISC_COLOR 0x26f4b350
#define DISC_SIZE 40.0 /* in the icon's units */
#define LEFT_TO_RIGHT_MARK 0x200e
#define ZERO_WIDTH_SPACE 0x200b
#define OPEN_BOX 0x2423
#define REPLACEMENT_CHARACTER 0xfffd

static void line(cairo_t *cr, double x, double y, double x2, double y2)
{
	cairo_move_to(cr, x, y);
	cairo_line_to(cr, x2, y2);
}

static void circle(cairo_t *cr, double x, double y, double radius)
{
	cairo_new_sub_path(cr);
	cairo_arc(cr, x, y, radius, 0, 2 * M_PI);
}

static void trace_windows(cairo_t *cr)
{
	line(cr, -5, 3, -9, 3);
	cairo_line_to(cr, -9, -8);
	cairo_line_to(cr, 4, -8);
	cairo_line_to(cr, 4, -5);
	cairo_rectangle(cr, -3, -2, 12, 10);
}

static void trace_padlock(cairo_t *cr)
{
	cairo_move_to(cr, -4, -2);
	cairo_arc(cr, 0, -5, 4, M_PI, 0);
	cairo_line_to(cr, 4, -2);
	cairo_rectangle(cr, -7, -2, 14, 10);
	line(cr, 0, 2, 0, 4);
}

static void trace_sliders(cairo_t *cr)
{
	static const double knobs[] = {-3, 4, -1};
	for (int i = 0; i < 3; i++) {
		double y = 6.5 * (i - 1);
		line(cr, -9, y, knobs[i] - 2, y);
		circle(cr, knobs[i], y, 2);
		line(cr, knobs[i] + 2, y, 9, y);
	}
}

static void trace_screen(cairo_t *cr)
{
	cairo_rectangle(cr, -9, -8, 18, 13);
	line(cr, -4, 8.5, 4, 8.5);
	circle(cr, 0, -1.5, 2.5);
}

static void trace_keyboard(cairo_t *cr)
{
	cairo_rectangle(cr, -10, -6.5, 20, 13);
	for (int x = -6; x <= 6; x += 4) {
		line(cr, x - 0.2, -2, x + 0.2, -2);
	}
	line(cr, -4, 2.5, 4, 2.5);
}

static void trace_clipboard(cairo_t *cr)
{
	line(cr, -3, -7, -7, -7);
	cairo_line_to(cr, -7, 9);
	cairo_line_to(cr, 7, 9);
	cairo_line_to(cr, 7, -7);
	cairo_line_to(cr, 3, -7);
	cairo_rectangle(cr, -3, -9, 6, 4);
	line(cr, -3, 0, 3, 0);
	line(cr, -3, 4, 1, 4);
}

static void trace_bell(cairo_t *cr)
{
	line(cr, -8, 5, -5.5, 1);
	cairo_arc(cr, 0, -3, 5.5, M_PI, 0);
	cairo_line_to(cr, 5.5, 1);
	cairo_line_to(cr, 8, 5);
	cairo_close_path(cr);
	line(cr, -1.5, 8.5, 1.5, 8.5);
}

static void trace_inset(cairo_t *cr)
{
	cairo_rectangle(cr, -10, -7.5, 20, 15);
	cairo_rectangle(cr, 0, -0.5, 6.5, 4.5);
}

static void trace_shift_key(cairo_t *cr)
{
	cairo_rectangle(cr, -9, -9, 18, 18);
	line(cr, 0, 4.5, 0, -4);
	line(cr, -4, 0, 0, -4);
	cairo_line_to(cr, 4, 0);
}

static const struct wording wordings[WORDING_PERMISSIONS] = {
	[FANLIGHT_PERMISSION_OVERLAY] =
		{
			.name = N_("Show over other apps"),
			.deed = N_("show windows over other apps"),
			.consequence = N_("Its windows can float above whatever you are doing, and cover it."),
			.trace = trace_windows,
		},
	[FANLIGHT_PERMISSION_LOCK_SCREEN] =
		{
			.name = N_("Show on the lock screen"),
			.deed = N_("appear on the lock screen"),
			.consequence = N_("It can turn the screen on, and be used without unlocking."),
			.trace = trace_padlock,
		},
	[FANLIGHT_PERMISSION_SYSTEM] =
		{
			.name = N_("Act as part of the system"),
			.deed = N_("act as part of the system"),
			.consequence = N_("It can draw bars and panels, be your keyboard and read what you "
                              "type, and manage your windows and displays."),
			.trace = trace_sliders,
		},
	[FANLIGHT_PERMISSION_CAPTURE] =
		{
			.name = N_("Record the screen"),
			.deed = N_("record the screen"),
			.consequence = N_("It can see everything on your screen, except for windows that are "
                              "marked as secure."),
			.trace = trace_screen,
		},
	[FANLIGHT_PERMISSION_INPUT] =
		{
			.name = N_("Type and click for you"),
			.deed = N_("type and click for you"),
			.consequence = N_("It can control other apps as if it were you."),
			.trace = trace_keyboard,
		},
	[FANLIGHT_PERMISSION_CLIPBOARD] =
		{
			.name = N_("Watch the clipboard"),
			.deed = N_("watch the clipboard"),
			.consequence = N_("It can read whatever you copy in any app, passwords included."),
			.trace = trace_clipboard,
		},
	[FANLIGHT_PERMISSION_NOTIFICATIONS] =
		{
			.name = N_("Show notifications"),
			.deed = N_("show notifications"),
			.consequence = N_("It can show short messages above other apps."),
			.trace = trace_bell,
		},
	[FANLIGHT_PERMISSION_PIN] =
		{
			.name = N_("Keep a window on top"),
			.deed = N_("keep a window on top"),
			.consequence = N_("It can keep one small window, such as a video, above other apps."),
			.trace = trace_inset,
		},
	[FANLIGHT_PERMISSION_SHORTCUTS] =
		{
			.name = N_("Take over shortcuts"),
			.deed = N_("take over your shortcuts"),
			.consequence =
				N_("It gets keys such as Alt+Tab while you work in it. Super+Esc takes them back."),
			.trace = trace_shift_key,
		},
};

const struct wording *wording_of(uint32_t permission)
{
	return permission < WORDING_PERMISSIONS ? &wordings[permission] : NULL;
}

char *wording_join_wishes(const struct wording *const *list)
{
	if (list[0]->wish) {
		return g_strdup(_(list[0]->wish));
	}
	g_autofree char *deeds = g_strdup(_(list[0]->deed));
	for (size_t i = 1; list[i]; i++) {
		g_autofree char *before = deeds;
		/* Translators: these two join what an app wants to do, the second before the last. */
		deeds =
			g_strdup_printf(list[i + 1] ? _("%s, %s") : _("%s, and %s"), before, _(list[i]->deed));
	}
	/* Translators: this follows an app's name. %s is "record the screen" or the like. */
	return g_strdup_printf(_("wants to %s"), deeds);
}

static void draw_icon(void *wording, cairo_t *cr, double width, double height)
{
	cairo_translate(cr, width / 2, height / 2);
	cairo_scale(cr, width / DISC_SIZE, height / DISC_SIZE);
	((const struct wording *)wording)->trace(cr);
	cairo_set_line_width(cr, 1.7);
	cairo_set_line_cap(cr, CAIRO_LINE_CAP_ROUND);
	cairo_set_line_join(cr, CAIRO_LINE_JOIN_ROUND);
	fanlight_cairo_set_color(cr, FANLIGHT_COLOR_ACCENT);
	cairo_stroke(cr);
}

struct fanlight_view *wording_create_icon(struct fanlight_context *context,
                                          const struct wording *wording, int size)
{
	struct fanlight_view *icon = fanlight_canvas_create(context, draw_icon, (void *)wording);
	fanlight_view_set_size(icon, size, size);
	fanlight_view_set_background(icon, DISC_COLOR, size / 2);
	return icon;
}

static gunichar make_visible(gunichar character)
{
	if (character == ' ') {
		return OPEN_BOX;
	}
	bool blank = !g_unichar_isgraph(character) || g_unichar_isspace(character) ||
	             g_unichar_iszerowidth(character);
	return blank ? REPLACEMENT_CHARACTER : character;
}

static void set_package(struct fanlight_view *text, const char *package, int limit)
{
	char *valid = g_utf8_make_valid(package, -1);
	long length = g_utf8_strlen(valid, -1), head = limit / 3;
	long tail = length > limit ? length - (limit - head - 1) : head;
	GString *shown = g_string_append_unichar(g_string_new(NULL), LEFT_TO_RIGHT_MARK);
	long index = 0;
	for (const char *at = valid; *at; at = g_utf8_next_char(at), index++) {
		if (index < head || index >= tail) {
			g_string_append_unichar(shown, make_visible(g_utf8_get_char(at)));
		} else if (index == head) {
			g_string_append(shown, "…");
		}
		/* A line that breaks anywhere else gets a hyphen, which looks like part of the name. */
		if ((*at == '.' || *at == '/') && (index < head || index >= tail)) {
			g_string_append_unichar(shown, ZERO_WIDTH_SPACE);
		}
	}
	fanlight_text_set(text, shown->str);
	g_string_free(shown, true);
	g_free(valid);
}

void wording_set_badge(struct fanlight_view *name, struct fanlight_view *package,
                       const struct badge *badge, int limit)
{
	bool same = strcmp(badge->name, badge->package) == 0;
	set_package(same ? name : package, badge->package, limit);
	fanlight_view_set_visible(package, !same);
	if (!same) {
		g_autofree char *shown = g_strconcat("\u200e", badge->name, NULL);
		fanlight_text_set(name, shown);
	}
}
