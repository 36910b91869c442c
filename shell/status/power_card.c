#include "shell/status/power_card.h"

#include "shell/parts/card.h"
#include "shell/parts/label.h"
#include "shell/parts/panel.h"
#include "shell/status/power_symbols.h"

enum choice {
	CANCEL,
	CONFIRM,
};

static const struct {
	const char *question, *button, *failure;
} words[POWER_ACTIONS] = {
	[POWER_LOG_OUT] = {N_("Log out?"), N_("Log out")},
	[POWER_SUSPEND] = {.failure = N_("Cannot suspend")},
	[POWER_RESTART] = {N_("Restart?"), N_("Restart"), N_("Cannot restart")},
	[POWER_POWER_OFF] = {N_("Power off?"), N_("Power off"), N_("Cannot power off")},
};

struct power_card {
	struct card *card;
	enum power_action action;
	power_card_func confirmed; /* NULL for a report */
	struct wording wording;
	char *text;
	bool answered;
	enum choice choice;
	struct fanlight_source *ending; /* a card cannot be destroyed while it gives its answer */
};

void power_card_close(struct shell *shell)
{
	struct power_card *card = g_steal_pointer(&shell->power_card);
	if (card) {
		card_destroy(card->card);
		fanlight_source_destroy(card->ending);
		g_free(card->text);
		g_free(card);
	}
}

static void end(void *data)
{
	struct shell *shell = data;
	struct power_card card = *shell->power_card;
	power_card_close(shell);
	if (card.choice == CONFIRM) {
		card.confirmed(shell, card.action);
	}
}

static void answer(struct fanlight_shell_v1 *proxy, uint32_t id, uint32_t choice)
{
	struct power_card *card = ((struct shell *)fanlight_shell_v1_get_user_data(proxy))->power_card;
	if (!card->answered) {
		card->answered = true;
		card->choice = choice;
		fanlight_timer_start(card->ending, 0);
	}
}

static void show(struct shell *shell, struct power_card *card, struct card_spec spec,
                 const char *heading)
{
	panel_close(shell);
	power_card_close(shell);
	shell->power_card = card;
	card->ending = fanlight_timer_create(shell->context, end, shell);
	card->wording.consequence = card->text;
	card->wording.trace = power_symbols_trace_warning;

	struct badge *badge = g_new0(struct badge, 1);
	badge->name = g_strdup(heading);
	badge->package = g_strdup("");
	badge->picture = power_symbols_create_icon(card->action);
	spec.type = FANLIGHT_TYPE_SYSTEM_DIALOG;
	spec.dismissal = CANCEL;
	spec.answer = answer;
	card->card =
		card_show(shell, &spec, 0, badge, (const struct wording *[]){&card->wording, NULL}, NULL);
}

void power_card_ask(struct shell *shell, enum power_action action, power_card_func confirmed)
{
	struct power_card *card = g_new(struct power_card, 1);
	*card = (struct power_card){
		.action = action,
		.confirmed = confirmed,
		.wording.wish = _("All apps will close"),
		.text = g_strdup(_("You lose what they have not saved.")),
	};
	struct card_spec spec = {
		.title = N_("End the session"),
		.choices = {{N_("Cancel"), CANCEL, .weight = 1},
	                {words[action].button, CONFIRM, 1, FANLIGHT_COLOR_DANGER}},
	};
	show(shell, card, spec, _(words[action].question));
}

void power_card_report(struct shell *shell, enum power_action action, const char *reason)
{
	struct power_card *card = g_new(struct power_card, 1);
	*card = (struct power_card){
		.action = action,
		.wording.wish = _("The system did not carry it out"),
		.text = label_tidy(reason),
	};
	shell_log("%s: %s", words[action].failure, card->text);
	struct card_spec spec = {.title = N_("Refused"),
	                         .choices = {{N_("Close"), CANCEL, .weight = 1}}};
	show(shell, card, spec, _(words[action].failure));
}
