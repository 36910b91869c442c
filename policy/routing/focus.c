#include "policy/routing/focus.h"

#include "policy/desktop/activation.h"
#include "policy/desktop/choice.h"
#include "policy/model/change.h"
#include "policy/model/stack.h"
#include "policy/showing/keyguard.h"

static bool is_candidate(const struct window *window)
{
	return window && choice_is_possible(window) && !window->shy && keyguard_lets_focus(window) &&
	       (!window->params.focus_on_demand || window == window->policy->demanded);
}

/* The topmost that is not passed over. The keyboard leaves the front activity only as it has to. */
static struct window *find_focus(struct policy *policy, const struct token *front)
{
	bool demanded = is_candidate(policy->demanded);
	struct window *reserve = NULL;
	stack_each_from_top (window, policy) {
		if (!is_candidate(window) || (demanded && window_activity(window)) ||
		    (token_is_pinned(window->token) && window->token != front)) {
			continue;
		}
		bool reserve_is_in_front = reserve && reserve->token == front;
		if (reserve_is_in_front && window->token != front) {
			break;
		}
		if (!window->passed_over) {
			return window;
		}
		reserve = !reserve || (window->token == front && !reserve_is_in_front) ? window : reserve;
	}
	return reserve;
}

void focus_follow_touch(struct window *window)
{
	struct policy *policy = window->policy;
	choice_make(window);
	if (policy->keyguard.locked && choice_is_possible(window)) {
		policy->keyguard.touched = window->token->id;
		policy->stack_stale = true;
	}
}

void focus_return_to_locker(struct policy *policy)
{
	policy->keyguard.touched = 0;
	policy->stack_stale = true;
}

/*
 * Under a starting window that takes no keys, the front stays where it is until the program has
 * drawn. A pinned activity is always on top, and in front only if it was used last.
 */
static struct token *find_front_activity(struct policy *policy)
{
	struct token *front = NULL;
	stack_each_from_top (window, policy) {
		struct token *activity = window_activity(window);
		if (!window_visible(window) || !activity || window->unmanaged || window_root(window)->shy ||
		    (window_root(window)->params.type == TYPE_APPLICATION_STARTING &&
		     !choice_is_possible(window))) {
			continue;
		}
		front = !front || activity->order > front->order ? activity : front;
		if (!token_is_pinned(activity)) {
			break;
		}
	}
	return front;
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
		policy->demanded = NULL;
	}
	struct window *focus = find_focus(policy, front);
	hand_over(policy, policy->focus ? &policy->focus->change : NULL, focus ? &focus->change : NULL);
	policy->focus = focus;
	/* Once the locker has the keyboard back, the user may be typing the password. */
	if (!focus || focus->token->id != policy->keyguard.touched) {
		policy->keyguard.touched = 0;
	}

	hand_over(policy, policy->front_activity ? &policy->front_activity->change : NULL,
	          front ? &front->change : NULL);
	if (policy->front_activity != front && token_is_pinned(policy->front_activity)) {
		list_each (window, &policy->front_activity->windows, struct window, sibling_link) {
			change_mark(policy, &window->change, CHANGE_PIN);
		}
	}
	activation_note_front(policy->front_activity, front);
	policy->front_activity = front;
}
