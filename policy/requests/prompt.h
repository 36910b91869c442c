/*
 * Which question the user is asked next. One is asked at a time, in the order they came. A question
 * outlives its asker, since a tool may have given up by the time the user has read it.
 */
#pragma once

#include "policy/state/state.h"

/* The numbers are the protocol's. */
enum answer {
	ANSWER_DISMISSED,
	ANSWER_ALLOW,
	ANSWER_ALLOW_ONCE,
	ANSWER_DENY,
};

/* Whether the user may be asked: nothing is decided yet, and there is a shell to ask. */
bool prompt_is_possible(const struct package *package, enum permission permission);

/*
 * Returns whether the question now awaits an answer. When it no longer does, for whatever reason,
 * the package is reported with CHANGE_PERMISSIONS.
 */
bool prompt_request(struct package *package, enum permission permission);
bool prompt_is_pending(const struct package *package, enum permission permission);

/* The one whose turn it is, or NULL. */
const struct prompt *prompt_current(const struct policy *policy);

/* Whether the shell's prompt window is showing, as it is for a moment after the answer too. */
bool prompt_is_on_screen(const struct policy *policy);

/* Does nothing unless `id` is the current one's. */
void prompt_answer(struct policy *policy, uint32_t id, enum answer answer);

/* Drops the questions that can no longer be asked. */
void prompt_settle(struct policy *policy);
