#include "shell/windows/report.h"

#include "shell/parts/card.h"

enum choice {
	WAIT,
	CLOSE,
};

static void trace_hourglass(cairo_t *cr)
{
	for (int side = -1; side <= 1; side += 2) {
		cairo_move_to(cr, -7, 9 * side);
		cairo_line_to(cr, 7, 9 * side);
		cairo_move_to(cr, 5 * side, -9);
		cairo_curve_to(cr, 5 * side, -3, 1.2 * side, -2.5, 1.2 * side, 0);
		cairo_curve_to(cr, 1.2 * side, 2.5, 5 * side, 3, 5 * side, 9);
	}
}

static void answer(struct fanlight_shell_v1 *proxy, uint32_t id, uint32_t choice)
{
	(choice == CLOSE ? fanlight_shell_v1_kill : fanlight_shell_v1_wait)(proxy, id);
}

static const struct wording wording = {
	/* Translators: this follows an app's name. */
	.wish = N_("is not responding"),
	.consequence = N_("If you close it, you lose what it has not saved."),
	.trace = trace_hourglass,
};

/* An app may stall while it covers the lock, and the user has to get past it. */
static const struct card_spec spec = {
	.title = N_("Not responding"),
	.type = FANLIGHT_TYPE_SYSTEM_DIALOG,
	.flags = FANLIGHT_FLAG_SHOW_WHEN_LOCKED,
	.choices = {{N_("Wait"), WAIT, .weight = 1},
                {N_("Close app"), CLOSE, 1, FANLIGHT_COLOR_DANGER}},
	.dismissal = WAIT,
	.answer = answer,
};

void report_show(struct shell *shell, uint32_t id, const char *title, const char *package)
{
	report_close(shell);
	g_autofree char *detail = *title ? g_strdup_printf(_("Window: %s"), title) : NULL;
	shell->report = card_show(shell, &spec, id, badge_create(shell->apps, package),
	                          (const struct wording *[]){&wording, NULL}, detail);
}

void report_close(struct shell *shell)
{
	g_clear_pointer(&shell->report, card_destroy);
}
