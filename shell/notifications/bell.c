#include "shell/notifications/bell.h"

#include "shell/notifications/inbox.h"
#include "shell/notifications/shade.h"
#include "shell/parts/glyph.h"
#include "shell/parts/label.h"

#define SYMBOL_WIDTH 20

struct bell {
	struct shell *shell;
	const char *display;
	struct fanlight_view *view, *ringing, *silent, *count;
};

static void update(void *data)
{
	const struct bell *bell = data;
	const struct inbox *inbox = bell->shell->inbox;
	unsigned count = 0;
	bool critical = false;
	for (guint i = 0; i < inbox->notes->len; i++) {
		const struct note *note = inbox->notes->pdata[i];
		count += (note->places & NOTIFICATIONS(PLACE_SHADE)) != 0;
		critical = critical || note->critical;
	}
	g_autofree char *number = g_strdup_printf("%u", count);
	g_autofree char *label =
		g_strdup_printf(ngettext("%u notification", "%u notifications", count), count);
	label_set(bell->count, count ? number : "");
	fanlight_text_set_color(bell->count, critical       ? FANLIGHT_COLOR_DANGER
	                                     : inbox->quiet ? FANLIGHT_COLOR_MUTED
	                                                    : FANLIGHT_COLOR_ACCENT);
	fanlight_view_set_label(bell->view, label);
	fanlight_view_set_visible(bell->ringing, !inbox->quiet);
	fanlight_view_set_visible(bell->silent, inbox->quiet);
}

static void open_shade(void *data, struct fanlight_view *view)
{
	const struct bell *bell = data;
	panel_toggle(bell->shell, &shade_panel, bell->display);
}

struct bell *bell_create(struct shell *shell, struct fanlight_view *container, int height,
                         const char *display)
{
	struct bell *bell = g_new(struct bell, 1);
	struct fanlight_view *view = fanlight_view_add(
		container, fanlight_linear_create(shell->context, FANLIGHT_HORIZONTAL, 3));
	*bell = (struct bell){shell, display, .view = view};
	fanlight_view_set_gravity(view, FANLIGHT_GRAVITY_CENTER);
	fanlight_view_set_padding(view, 8, 0, 8, 0);
	fanlight_view_set_background(view, 0, SHELL_RADIUS);
	fanlight_view_on_click(view, display ? open_shade : NULL, bell);
	bell->ringing = glyph_add(view, GLYPH_BELL, SYMBOL_WIDTH, height);
	bell->silent = glyph_add(view, GLYPH_SILENT_BELL, SYMBOL_WIDTH, height);
	bell->count = label_add(view, FANLIGHT_TEXT_BODY, 1);
	inbox_watch(shell->inbox, update, bell);
	update(bell);
	return bell;
}

void bell_destroy(struct bell *bell)
{
	inbox_unwatch(bell->shell->inbox, bell);
	g_free(bell);
}
