/* What each action of the keys does, in plain words. Translate them before they are shown. */
#pragma once

#include <stddef.h>

struct action_words {
	const char *name; /* as the compositor spells it; NULL for the heading of a group */
	const char *text; /* %s stands for the action's argument */
	const char *for_any; /* where a row of digits names the workspaces in order; or NULL */
};

/* In the order in which they are listed. */
extern const struct action_words action_words[];
extern const size_t action_words_count;
