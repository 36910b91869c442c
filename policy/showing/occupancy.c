#include "policy/showing/occupancy.h"

#include "policy/showing/user.h"

static void count(const struct window *window, int more)
{
	if (window->counted.workspace) {
		struct occupancy *occupancy = &window->policy->occupancy[window->counted.workspace];
		occupancy->tasks += more;
		occupancy->calling += window->counted.calling ? more : 0;
	}
}

void occupancy_enrol(struct window *window)
{
	bool counts = window_is_main(window) && window->content.drawn && !user_hides(window) &&
	              !token_is_pinned(window->token);
	count(window, -1);
	window->counted.workspace = counts ? window->token->workspace : 0;
	window->counted.calling = counts && window->token->wants_attention;
	count(window, 1);
}

struct workspace_summary occupancy_summary(const struct policy *policy)
{
	struct workspace_summary summary = {policy->workspace, .used = 1U << policy->workspace};
	for (int number = 1; number <= LIMIT_WORKSPACES; number++) {
		summary.used |= policy->occupancy[number].tasks > 0 ? 1U << number : 0;
		summary.calling |= policy->occupancy[number].calling > 0 ? 1U << number : 0;
	}
	return summary;
}
