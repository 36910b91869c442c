#include "shell/status/battery_warning.h"

#include "shell/notifications/inbox.h"

/* The service ignores the answers to it. */
#define SERIAL 0

static const struct {
	const char *summary, *advice;
} warnings[] = {
	[CHARGE_LOW] = {N_("Battery low"), N_("Plug in soon.")},
	[CHARGE_CRITICAL] = {N_("Battery critically low"), N_("Plug in now, or save your work.")},
	[CHARGE_SPENT] = {N_("Battery empty"), N_("The machine is about to sleep or power off.")},
};

/* By its words, so that one which an earlier shell has posted is found too. */
static bool is_warning(const struct note *note)
{
	bool found = false;
	for (enum charge_level level = CHARGE_LOW; level <= CHARGE_SPENT; level++) {
		found |= g_strcmp0(note->summary, _(warnings[level].summary)) == 0;
	}
	return found && g_str_equal(note->package, BADGE_SHELL_PACKAGE);
}

void battery_warning_withdraw(struct shell *shell)
{
	const struct inbox *inbox = shell->inbox;
	for (guint i = 0; i < inbox->notes->len; i++) {
		const struct note *note = inbox->notes->pdata[i];
		if (is_warning(note)) {
			fanlight_shell_notifications_v1_withdraw(inbox->proxy, SERIAL, note->id);
		}
	}
}

void battery_warning_post(struct shell *shell, const struct charge *charge)
{
	/* Translators: %s is a sentence of advice. */
	g_autofree char *body =
		g_strdup_printf(_("%d%% is left. %s"), charge->percent, _(warnings[charge->level].advice));
	bool critical = charge->level >= CHARGE_CRITICAL;
	battery_warning_withdraw(shell);
	if (shell->inbox->proxy) {
		fanlight_shell_notifications_v1_post(
			shell->inbox->proxy, SERIAL, 0, _(warnings[charge->level].summary), body,
			critical ? NOTIFICATIONS(URGENCY_CRITICAL) : NOTIFICATIONS(URGENCY_NORMAL), -1, -1, 0);
	}
}
