/* The invariants of workspaces. */
#include "policy/showing/occupancy.h"
#include "tests/policy/rules.h"

const char *check_workspaces(const struct policy *policy)
{
	int last = policy->single ? 1 : LIMIT_WORKSPACES;
	REQUIRE(policy->workspace >= 1 && policy->workspace <= last, "the current workspace exists");
	struct workspace_summary summary = {policy->workspace, .used = 1U << policy->workspace};
	list_each (window, &policy->stack, struct window, stack_link) {
		const struct token *activity = window_activity(window);
		if (!activity) {
			continue;
		}
		REQUIRE(activity->workspace >= 1 && activity->workspace <= last,
		        "an activity's workspace exists");
		REQUIRE(!token_is_pinned(activity) || activity->workspace == policy->workspace,
		        "a pinned activity is where the user is");
		bool is_users = window->package->trusted || user_equal(&window->user, &policy->user);
		if (window == main_of(activity) && window->content.drawn && is_users &&
		    !token_is_pinned(activity)) {
			summary.used |= 1U << activity->workspace;
			summary.calling |= activity->wants_attention ? 1U << activity->workspace : 0;
		}
	}
	REQUIRE(occupancy_same(summary, occupancy_summary(policy)),
	        "a workspace is in use while it has one of the user's tasks");
	return NULL;
}
