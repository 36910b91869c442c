/*
 * Which activity may come to the front. The user can bring any there. A package that the user has
 * turned away from cannot come back by itself: it needs a ticket from one that has their attention.
 * To take the user to another workspace, that ticket must also come of an act of theirs.
 */
#pragma once

#include "policy/state/state.h"

enum {
	ACTIVATION_ACT_GRACE = 3000 /* ms */
};

/* The user has pressed a key in the window. The second does the same for those that they touch. */
void activation_note_act(const struct window *window, int64_t now);
void activation_settle(struct policy *policy, int64_t now);

/* A ticket is good until another package or workspace comes to the front. 0 is never good. */
uint64_t activation_ticket_from_user(const struct policy *policy);
uint64_t activation_ticket_from(const struct package *package);

/* The user has called on it, so for a moment it needs no ticket: many toolkits drop theirs. */
void activation_invite(struct package *package, int64_t now);

/* Brings the window's activity to the front or, with no window, the client's next activity. */
void activation_redeem(struct client *client, struct window *window, uint64_t ticket);

/* Sends the activity whose first window this will be to the back, unless it may be in front. */
void activation_place(const struct window *window);

/* Notes that the front passes from one activity to another. Either may be NULL. */
void activation_note_front(const struct token *from, struct token *to);

/* Marks an activity until it is in front. So is one that asks to come there, and may not. */
void activation_want_attention(struct token *activity, bool wants);
