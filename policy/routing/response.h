/* When a client counts as not responding, and which one the user is asked about. */
#pragma once

#include "policy/state/state.h"

enum {
	RESPONSE_TIMEOUT = 5000 /* ms */
};

/*
 * The client whose new activity would be in front if it had drawn, or NULL. A key is meant for it
 * as much as for the window that gets it, until the user turns to another activity.
 */
struct client *response_newcomer(const struct policy *policy);

/* The client has been sent input, and a question. The time runs from the first unanswered one. */
void response_expect(struct client *client, int64_t now);

/* It has answered, or has no window left to be waited for. */
void response_clear(struct client *client);

/* Has the user asked about a client that is not responding, even if they chose to wait before. */
void response_report(struct client *client);

/* The client that the user is asked about now, or NULL. */
struct client *response_current(const struct policy *policy);

/* Its topmost window that the user can see. A newcomer may have none. */
struct window *response_window(const struct client *client);

/* The client that this report is about, or NULL if it has ended. */
struct client *response_find(const struct policy *policy, uint32_t report);

/* The user chooses to wait. The client stays marked until it answers. */
void response_wait(struct client *client);

void response_settle(struct policy *policy, int64_t now);
int64_t response_deadline(const struct policy *policy);
