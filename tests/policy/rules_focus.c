/* Who has the keyboard. */
#include "policy/model/stack.h"
#include "tests/policy/rules.h"

static bool could_type_in(const struct window *window)
{
	const struct keyguard *keyguard = &window->policy->keyguard;
	bool locked_out = keyguard->locked && window->token != keyguard->token &&
	                  window->token->id != keyguard->touched;
	return window_visible(window) && !(window->flags & FLAG_NOT_FOCUSABLE) && !locked_out &&
	       !window->shy &&
	       (!token_is_pinned(window->token) || window->token == window->policy->front_activity) &&
	       (!window->params.focus_on_demand || window == window->policy->demanded);
}

static bool is_in_the_way(const struct window *window, const struct window *of)
{
	bool modal = !(window->flags & (FLAG_NOT_TOUCH_MODAL | FLAG_NOT_TOUCHABLE));
	return window_activity(window)
	           ? window->token == of->token && (modal || window->modal)
	           : window->params.keeps_focus || (modal && window->display == of->display);
}

const char *check_focus(const struct policy *policy)
{
	const struct window *focus = policy->focus;
	bool on_desktop = policy->demanded && could_type_in(policy->demanded);
	REQUIRE(!focus || could_type_in(focus), "a window that declines input never has the keyboard");
	stack_each_from_top (window, policy) {
		if (window == focus) {
			break;
		}
		REQUIRE(!could_type_in(window) ||
		            (focus && (window->passed_over || (on_desktop && window_activity(window)))),
		        "the topmost focusable window has the keyboard, unless the user chose a lower one");
	}
	return NULL;
}

const char *check_choice(const struct window *chosen)
{
	const struct window *focus = chosen->policy->focus;
	bool focusable = window_visible(chosen) && !(chosen->flags & FLAG_NOT_FOCUSABLE);
	REQUIRE(!focusable || focus == chosen || (focus && is_in_the_way(focus, chosen)),
	        "the keyboard goes where the user clicks, unless a modal window bars the way");
	return NULL;
}
