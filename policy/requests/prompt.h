/*
 * Which question the user is asked next. A package has one, for all that its clients are asking
 * for, and it lasts only as long as they do. One is asked at a time, in the order they came.
 */
#pragma once

#include "policy/state/state.h"

/* A package that takes back this many questions in a row is not asked for during the pause. */
enum {
	PROMPT_MAX_WITHDRAWALS = 5,
	PROMPT_PAUSE = 30000, /* ms from the last one */
};

/* The numbers are the protocol's. */
enum answer {
	ANSWER_DISMISSED,
	ANSWER_ALLOW,
	ANSWER_ALLOW_ONCE,
	ANSWER_DENY,
};

/*
 * Returns whether the question now awaits an answer. When it no longer does, for whatever reason,
 * the package is reported with CHANGE_PERMISSIONS.
 */
bool prompt_request(struct client *client, enum permission permission);
bool prompt_is_pending(const struct package *package, enum permission permission);
bool prompt_queue_is_full(const struct policy *policy);

/* The client has got ready to use the permission. That asks nothing yet, but may join a question.
 */
void prompt_foresee(struct client *client, enum permission permission);

/* The one whose turn it is, or NULL. */
const struct prompt *prompt_current(const struct policy *policy);

/* Whether the shell's prompt window is showing, as it is for a moment after the answer too. */
bool prompt_is_on_screen(const struct policy *policy);

/* Does nothing unless `id` is the current one's. */
void prompt_answer(struct policy *policy, uint32_t id, enum answer answer);

/* Brings each question in line with what is still wanted, and can still be asked. */
void prompt_settle(struct policy *policy, int64_t now);
int64_t prompt_deadline(const struct policy *policy);
