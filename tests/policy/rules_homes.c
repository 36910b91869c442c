/* The invariants of displays that come back. replug.c checks the round trip itself. */
#include "tests/policy/rules.h"

static bool is_plugged_in(const struct policy *policy, uint64_t turn)
{
	list_each (display, &policy->displays, struct display, link) {
		if (display->turn == turn && !display->private) {
			return true;
		}
	}
	return false;
}

/* Whether it has a display of its own, and does not just share another window's. */
static bool stands_alone(const struct window *window)
{
	return !window->parent && (!window_activity(window) || window_is_main(window));
}

const char *check_homes(const struct policy *policy)
{
	const struct display *before = NULL;
	list_each (display, &policy->displays, struct display, link) {
		REQUIRE(!before || (before->private == display->private ? before->turn <= display->turn
		                                                        : display->private),
		        "displays keep the order in which they first came, the public ones first");
		before = display;
	}
	list_each (window, &policy->stack, struct window, stack_link) {
		REQUIRE(!stands_alone(window) || window->home.turn == window->display->turn ||
		            !is_plugged_in(policy, window->home.turn),
		        "no window waits for a display that is back");
	}
	return NULL;
}
