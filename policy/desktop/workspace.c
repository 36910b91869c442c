#include "policy/desktop/workspace.h"

#include "policy/model/change.h"
#include "policy/model/stack.h"
#include "policy/showing/motion.h"
#include "policy/showing/visibility.h"

static bool check_number(const struct policy *policy, int number, struct refusal *refusal)
{
	if (number < 1 || number > LIMIT_WORKSPACES) {
		return refusal_set(refusal, RESULT_INVALID_DISPLAY, REASON_UNKNOWN,
		                   "there is no workspace %d; they run from 1 to %d", number,
		                   LIMIT_WORKSPACES);
	}
	return number == 1 || !policy->single ||
	       refusal_set(refusal, RESULT_INVALID_DISPLAY, REASON_WRONG_KIND,
	                   "in single mode there is only workspace 1");
}

void workspace_put(struct token *activity, int number)
{
	if (number == activity->workspace) {
		return;
	}
	activity->workspace = number;
	list_each (window, &activity->windows, struct window, sibling_link) {
		change_mark(activity->policy, &window->change, CHANGE_PARAMS);
		visibility_update(window);
	}
}

static void take_along(struct policy *policy)
{
	list_each (activity, &policy->pins, struct token, pin.link) {
		if (token_is_pinned(activity)) {
			workspace_put(activity, policy->workspace);
		}
	}
	for (int i = 0; i < LIMIT_CONTACTS; i++) {
		const struct contact *contact = &policy->contacts[i];
		if (contact->drag.active && !contact->drag.edges && window_activity(contact->window)) {
			workspace_put(contact->window->token, policy->workspace);
			stack_raise(contact->window->token);
		}
	}
}

/* The current user's topmost activity that is neither pinned nor minimized. 0 is any workspace. */
static struct token *last_used(struct policy *policy, int number)
{
	stack_each_from_top (window, policy) {
		struct token *activity = window_activity(window);
		if (window_is_main(window) && !token_is_pinned(activity) && !activity->minimized &&
		    user_equal(&activity->user, &policy->user) &&
		    (number == 0 || number == activity->workspace)) {
			return activity;
		}
	}
	return NULL;
}

static void go_to(struct policy *policy, int number)
{
	if (number == policy->workspace) {
		return;
	}
	policy->workspace = number;
	policy->visibility_stale = true;
	motion_cut(policy);
	/* Nothing that the user did before entitles an app to fetch them back. */
	policy->front_changes++;
	policy->act = (struct act){0};
	/* Or a pinned activity, which was used later, would have the keyboard. */
	struct token *top = last_used(policy, number);
	if (top) {
		stack_raise(top);
	}
	take_along(policy);
}

bool workspace_switch(struct policy *policy, int number, struct refusal *refusal)
{
	if (!check_number(policy, number, refusal)) {
		return false;
	}
	go_to(policy, number);
	return true;
}

bool workspace_send(struct token *activity, int number, struct refusal *refusal)
{
	if (!check_number(activity->policy, number, refusal)) {
		return false;
	}
	if (number == activity->workspace) {
		return true;
	}
	if (token_is_pinned(activity)) {
		return refusal_set(refusal, RESULT_INVALID_TYPE, REASON_WRONG_KIND,
		                   "a pinned window is on every workspace; unpin it first");
	}
	workspace_put(activity, number);
	/* A rule goes by names that the app chooses, so arriving here wins nothing. */
	if (token_is_elsewhere(activity)) {
		stack_raise(activity);
	}
	return true;
}

void workspace_visit(const struct token *activity)
{
	if (user_is_present(activity->policy, &activity->user)) {
		go_to(activity->policy, activity->workspace);
	}
}

void workspace_place(const struct window *window)
{
	const struct policy *policy = window->policy;
	bool asks = policy->host.launched_on && !window->unmanaged && !token_is_pinned(window->token);
	int number = asks ? policy->host.launched_on(window->client) : 0;
	workspace_put(window->token, number && !policy->single ? number : policy->workspace);
}

void workspace_follow_user(struct policy *policy)
{
	const struct token *top = last_used(policy, 0);
	go_to(policy, top ? top->workspace : 1);
}

void workspace_gather(struct policy *policy)
{
	struct token *front = policy->front_activity;
	go_to(policy, 1);
	stack_each_from_top (window, policy) {
		if (window_activity(window)) {
			workspace_put(window->token, 1);
		}
	}
	if (front) {
		stack_raise(front);
	}
}
