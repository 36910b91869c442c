/* The invariants of what the policy makes of packages and their clients. */
#include "policy/routing/response.h"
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

const char *check_responses(const struct policy *policy)
{
	int64_t due = 0;
	list_each (client, &policy->awaited, struct client, response.link) {
		REQUIRE(!client->response.report && client->response.due >= due,
		        "clients are awaited in the order in which they are due");
		due = client->response.due;
	}
	list_each (client, &policy->stalled, struct client, response.link) {
		REQUIRE(client->response.overdue &&
		            response_find(policy, client->response.report) == client,
		        "a report is about one client, which is not responding");
	}
	for (int i = 0; i < LIMIT_CONTACTS; i++) {
		const struct window *held = policy->contacts[i].window;
		REQUIRE(!held || !held->client->response.overdue,
		        "a client that is not responding holds no gesture");
	}
	const struct client *client = response_current(policy);
	const struct window *reported = client ? response_window(client) : NULL;
	REQUIRE(!client || reported || !policy->newest_activity->drawn,
	        "the user is asked about a client with no window in view only while it starts");
	REQUIRE(!reported || window_visible(reported) || reported->hidden_by == HIDDEN_BY_HIDE_OVERLAYS,
	        "the user is asked only about what they could see");
	return NULL;
}
