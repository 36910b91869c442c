#include "policy/routing/focus.h"

#include "policy/desktop/activation.h"
#include "policy/model/change.h"
#include "policy/model/stack.h"
#include "policy/showing/keyguard.h"

static bool can_focus(const struct window *window)
{
	return window_visible(window) && !(window->flags & FLAG_NOT_FOCUSABLE);
}

static struct window *find_focus(struct policy *policy)
{
	struct window *activity_window = NULL;
	stack_each_from_top (window, policy) {
		if (!can_focus(window) || !keyguard_lets_focus(window) ||
		    (window->params.focus_on_demand && window->id != policy->demanded)) {
			continue;
		}
		/* A panel on the desktop can take the keyboard from the activities above it. */
		if (!policy->demanded || window->id == policy->demanded ||
		    (!activity_window && !window_activity(window))) {
			return window;
		}
		activity_window = activity_window ? activity_window : window;
	}
	return activity_window;
}

void focus_demand(struct window *window)
{
	uint64_t demanded = window->params.focus_on_demand ? window->id : 0;
	if (can_focus(window) && demanded != window->policy->demanded) {
		window->policy->demanded = demanded;
		window->policy->stack_stale = true;
	}
}

void focus_follow_touch(struct window *window)
{
	struct policy *policy = window->policy;
	focus_demand(window);
	if (policy->keyguard.locked && can_focus(window)) {
		policy->keyguard.touched = window->token->id;
		policy->stack_stale = true;
	}
}

void focus_return_to_locker(struct policy *policy)
{
	policy->keyguard.touched = 0;
	policy->stack_stale = true;
}

/* A starting window takes no keys, so the front stays where it is until the program has drawn. */
static struct token *find_front_activity(struct policy *policy)
{
	stack_each_from_top (window, policy) {
		if (window_visible(window) && window_activity(window) && !window->unmanaged &&
		    window_root(window)->params.type != TYPE_APPLICATION_STARTING) {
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
	struct token *front = find_front_activity(policy);
	if (front && front != policy->front_activity) {
		policy->demanded = 0;
	}
	struct window *focus = find_focus(policy);
	hand_over(policy, policy->focus ? &policy->focus->change : NULL, focus ? &focus->change : NULL);
	policy->focus = focus;
	/* Once the locker has the keyboard back, the user may be typing the password. */
	if (!focus || focus->token->id != policy->keyguard.touched) {
		policy->keyguard.touched = 0;
	}

	hand_over(policy, policy->front_activity ? &policy->front_activity->change : NULL,
	          front ? &front->change : NULL);
	activation_note_front(policy->front_activity, front);
	policy->front_activity = front;
}
