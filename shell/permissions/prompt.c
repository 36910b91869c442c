#include "shell/permissions/prompt.h"

#include "shell/parts/card.h"

#define UNVERIFIED "sandbox:"
#define ALLOW_CHOICE 2

static const struct card_spec prompt_spec = {
	.title = "Permission",
	.type = FANLIGHT_TYPE_STATUS_BAR_ADDITIONAL,
	.flags = FANLIGHT_FLAG_SECURE,
	.choices =
		{
			{"Deny", FANLIGHT_SHELL_V1_ANSWER_DENY, .weight = 3},
			{"Allow this time", FANLIGHT_SHELL_V1_ANSWER_ALLOW_ONCE, .weight = 4},
			{"Allow", FANLIGHT_SHELL_V1_ANSWER_ALLOW, .weight = 3},
		},
	.dismissal = FANLIGHT_SHELL_V1_ANSWER_DISMISSED,
	.answer = fanlight_shell_v1_answer,
};

void prompt_show(struct shell *shell, uint32_t id, const char *package, uint32_t permission)
{
	prompt_close(shell);
	const struct wording *wording = wording_of(permission);
	struct card_spec spec = prompt_spec;
	const char *warning = NULL;
	/* Any sandbox can take the name, so a lasting grant is not on offer. */
	if (g_str_has_prefix(package, UNVERIFIED)) {
		spec.choices[ALLOW_CHOICE].label = NULL;
		warning = "Its name cannot be verified: other sandboxed apps can use it too.";
	}
	if (wording) {
		shell->prompt = card_show(shell, &spec, id, package, wording, warning);
	} else {
		fanlight_shell_v1_answer(shell->proxy, id, spec.dismissal);
	}
}

void prompt_close(struct shell *shell)
{
	g_clear_pointer(&shell->prompt, card_destroy);
}
