/* The invariants of what the policy makes of packages and their clients. */
#include "tests/policy/rules.h"

static enum importance importance_by(const struct window *window)
{
	const struct policy *policy = window->policy;
	const struct window *root = window_root(window);
	if (window == policy->focus ||
	    (policy->front_activity && window == main_of(policy->front_activity))) {
		return IMPORTANCE_FOREGROUND;
	}
	bool floats = (root->type->traits & NEEDS_OVERLAY) || root->params.type == TYPE_TOAST;
	if (window_visible(window)) {
		return floats ? IMPORTANCE_PERCEPTIBLE : IMPORTANCE_VISIBLE;
	}
	bool waits =
		window->hidden_by == HIDDEN_BY_KEYGUARD || window->hidden_by == HIDDEN_BY_HIDE_OVERLAYS;
	return floats && waits && window->content.drawn ? IMPORTANCE_PERCEPTIBLE
	                                                : IMPORTANCE_BACKGROUND;
}

const char *check_importance(const struct policy *policy)
{
	list_each (package, &policy->packages, struct package, link) {
		enum importance highest =
			list_empty(&package->toasts) ? IMPORTANCE_BACKGROUND : IMPORTANCE_PERCEPTIBLE;
		list_each (client, &package->clients, struct client, link) {
			list_each (window, &client->windows, struct window, client_link) {
				highest = importance_by(window) > highest ? importance_by(window) : highest;
			}
		}
		REQUIRE(package->importance == highest,
		        "a package is as important as its most important window or toast");
	}
	return NULL;
}
