/*
 * Workspaces. Each activity is on one, and shows only while that is the current one. All other
 * windows show on every workspace. Numbers run from 1 to LIMIT_WORKSPACES, and in single mode there
 * is only the first. A function that returns false has filled in `refusal`.
 */
#pragma once

#include "policy/state/state.h"

/* The user goes there. Pinned activities come along, and so does one that is being dragged. */
bool workspace_switch(struct policy *policy, int number, struct refusal *refusal);

/* Puts an activity on top of those there. The user stays. */
bool workspace_send(struct token *activity, int number, struct refusal *refusal);

/* Changes an activity's workspace and nothing else, for rules that know the number to be good. */
void workspace_put(struct token *activity, int number);

/* Goes to an activity's workspace, unless it is another user's. */
void workspace_visit(const struct token *activity);

/* Gives the activity whose first window this will be the workspace that it was launched on. */
void workspace_place(const struct window *window);

/* Goes to where the user who has just become the current one was last. */
void workspace_follow_user(struct policy *policy);

/* Brings every activity, and the user, to the first workspace. */
void workspace_gather(struct policy *policy);
