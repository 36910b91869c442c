#include "policy/showing/sensitive.h"

#include "policy/model/package.h"
#include "policy/model/roster.h"
#include "policy/showing/motion.h"

void sensitive_enrol(struct window *window)
{
	/* An input method follows the focus, so it must not be able to move it. */
	bool hides = window->params.hide_overlays && window_visible(window) &&
	             !change_removed(&window->change) &&
	             !(window_root(window)->type->traits & INPUT_METHOD);
	if (roster_set(window, ROSTER_HIDERS, hides)) {
		/* A sub-window counts as its parent's, or it could hide the parent and so itself. */
		window->sensitive.package =
			hides ? window_root(window)->package : window->sensitive.package;
		window->sensitive.package->hider_count += hides ? 1 : -1;
		window->policy->hider_count += hides ? 1 : -1;
		window->sensitive.open = false;
		window->sensitive.opens_at = TIME_NEVER;
		window->policy->visibility_stale = true;
		if (hides) {
			motion_cut(window->policy);
		}
	}
}

bool sensitive_hides(const struct window *window)
{
	return (window_floats(window) || (window_is_held(window) && !window->parent)) &&
	       !package_holds(window->package, PERMISSION_SYSTEM) &&
	       window->policy->hider_count > window->package->hider_count;
}

static bool is_guarded(const struct window *window)
{
	return window->package->trusted && window->params.hide_overlays;
}

bool sensitive_admits(const struct window *window, bool virtual)
{
	if (window && window_is_menu(window) && virtual) {
		return false;
	}
	return !window || !is_guarded(window) || (window->sensitive.open && !virtual);
}

void sensitive_settle(struct policy *policy, int64_t now)
{
	roster_each (window, policy, ROSTER_HIDERS) {
		const struct token *activity = window_activity(window);
		if (!is_guarded(window) || (activity && activity != policy->front_activity)) {
			window->sensitive.opens_at = TIME_NEVER;
		} else if (window->sensitive.opens_at == TIME_NEVER) {
			window->sensitive.opens_at = now + SENSITIVE_DELAY;
		}
		window->sensitive.open = window->sensitive.opens_at <= now;
	}
}

int64_t sensitive_deadline(const struct policy *policy)
{
	int64_t deadline = TIME_NEVER;
	roster_each (window, policy, ROSTER_HIDERS) {
		deadline =
			window->sensitive.open ? deadline : earlier(deadline, window->sensitive.opens_at);
	}
	return deadline;
}
