#include "shell/permissions/prompt.h"

#include "shell/parts/card.h"

#define ALLOW_CHOICE 2

static const struct card_spec prompt_spec = {
	.title = N_("Permission"),
	.type = FANLIGHT_TYPE_STATUS_BAR_ADDITIONAL,
	.flags = FANLIGHT_FLAG_SECURE,
	.choices =
		{
			{N_("Deny"), FANLIGHT_SHELL_V1_ANSWER_DENY, .weight = 3},
			{N_("Allow this time"), FANLIGHT_SHELL_V1_ANSWER_ALLOW_ONCE, .weight = 4},
			{N_("Allow"), FANLIGHT_SHELL_V1_ANSWER_ALLOW, .weight = 3},
		},
	.dismissal = FANLIGHT_SHELL_V1_ANSWER_DISMISSED,
	.answer = fanlight_shell_v1_answer,
};

void prompt_show(struct shell *shell, uint32_t id, const char *package, uint32_t permissions)
{
	prompt_close(shell);
	const struct wording *wordings[WORDING_PERMISSIONS + 1] = {0}, **last = wordings;
	for (uint32_t each = 0; each < WORDING_PERMISSIONS; each++) {
		if (permissions & 1U << each) {
			*last++ = wording_of(each);
		}
	}
	struct card_spec spec = prompt_spec;
	/* Any sandbox can take the name, so a lasting grant is not on offer. */
	if (g_str_has_prefix(package, BADGE_UNVERIFIED)) {
		spec.choices[ALLOW_CHOICE].label = NULL;
	}
	/* The user must not allow what the card cannot name. */
	if (permissions && !(permissions >> WORDING_PERMISSIONS)) {
		struct badge *badge = badge_create(shell->apps, package);
		shell->prompt = card_show(shell, &spec, id, badge, wordings, badge->caveat);
	} else {
		fanlight_shell_v1_answer(shell->proxy, id, spec.dismissal);
	}
}

void prompt_close(struct shell *shell)
{
	g_clear_pointer(&shell->prompt, card_destroy);
}
