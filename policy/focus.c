#include "policy/focus.h"

#include "policy/change.h"
#include "policy/stack.h"

static struct window *find_focus(struct policy *policy)
{
	stack_each_from_top (window, policy) {
		if (window_visible(window) && !(window->flags & FLAG_NOT_FOCUSABLE)) {
			return window;
		}
	}
	return NULL;
}

static struct token *find_front_activity(struct policy *policy)
{
	stack_each_from_top (window, policy) {
		if (window_visible(window) && window_activity(window)) {
			return window_activity(window);
		}
	}
	return NULL;
}

/* The loser is marked first, so that the host hears of it first. */
static void hand_over(struct policy *policy, struct change *from, struct change *to)
{
	if (from && from != to) {
		change_mark(policy, from, CHANGE_FOCUS);
	}
	if (to && from != to) {
		change_mark(policy, to, CHANGE_FOCUS);
	}
}

void focus_settle(struct policy *policy)
{
	if (!policy->focus_stale) {
		return;
	}
	policy->focus_stale = false;

	struct window *focus = find_focus(policy);
	hand_over(policy, policy->focus ? &policy->focus->change : NULL, focus ? &focus->change : NULL);
	policy->focus = focus;

	struct token *front = find_front_activity(policy);
	hand_over(policy, policy->front_activity ? &policy->front_activity->change : NULL,
	          front ? &front->change : NULL);
	policy->front_activity = front;
}
