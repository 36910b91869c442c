#include "policy/showing/sensitive.h"

#include "policy/model/package.h"
#include "policy/model/roster.h"
#include "policy/showing/motion.h"

void guard_enrol(struct window *window)
{
	/* An input method follows the focus, so it must not be able to move it. */
	bool hides = window->params.hide_overlays && window_visible(window) &&
	             !change_removed(&window->change) &&
	             !(window_root(window)->type->traits & INPUT_METHOD);
	if (roster_set(window, ROSTER_HIDERS, hides)) {
		/* A sub-window counts as its parent's, or it could hide the parent and so itself. */
		window->guard.package = hides ? window_root(window)->package : window->guard.package;
		window->guard.package->hider_count += hides ? 1 : -1;
		window->policy->hider_count += hides ? 1 : -1;
		window->guard.open = false;
		window->guard.opens_at = TIME_NEVER;
		window->policy->visibility_stale = true;
		if (hides) {
			motion_cut(window->policy);
		}
	}
}

bool guard_hides(const struct window *window)
{
	return window_floats(window) && !package_holds(window->package, PERMISSION_SYSTEM) &&
	       window->policy->hider_count > window->package->hider_count;
}

static bool is_guarded(const struct window *window)
{
	return window->package->trusted && window->params.hide_overlays;
}

bool guard_admits(const struct window *window, bool virtual)
{
	return !window || !is_guarded(window) || (window->guard.open && !virtual);
}

void guard_settle(struct policy *policy, int64_t now)
{
	roster_each (window, policy, ROSTER_HIDERS) {
		const struct token *activity = window_activity(window);
		if (!is_guarded(window) || (activity && activity != policy->front_activity)) {
			window->guard.opens_at = TIME_NEVER;
		} else if (window->guard.opens_at == TIME_NEVER) {
			window->guard.opens_at = now + GUARD_DELAY;
		}
		window->guard.open = window->guard.opens_at <= now;
	}
}

int64_t guard_deadline(const struct policy *policy)
{
	int64_t deadline = TIME_NEVER;
	roster_each (window, policy, ROSTER_HIDERS) {
		deadline = window->guard.open ? deadline : earlier(deadline, window->guard.opens_at);
	}
	return deadline;
}
