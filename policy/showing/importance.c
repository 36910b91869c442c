#include "policy/showing/importance.h"

#include "policy/model/change.h"
#include "policy/model/package.h"

/* An overlay that only waits for a prompt or the keyguard to go is still missed. */
static enum importance importance_of_window(const struct window *window)
{
	if (change_removed(&window->change)) {
		return IMPORTANCE_BACKGROUND;
	}
	if (!window_floats(window_root(window))) {
		return window_visible(window) ? IMPORTANCE_VISIBLE : IMPORTANCE_BACKGROUND;
	}
	bool waits =
		window->hidden_by == HIDDEN_BY_HIDE_OVERLAYS || window->hidden_by == HIDDEN_BY_KEYGUARD;
	return window_visible(window) || (waits && window->content.drawn) ? IMPORTANCE_PERCEPTIBLE
	                                                                  : IMPORTANCE_BACKGROUND;
}

void importance_enrol(struct window *window)
{
	enum importance importance = importance_of_window(window);
	int *counts = window->package->windows_by_importance;
	if (importance != window->importance) {
		counts[window->importance] -= window->importance != IMPORTANCE_BACKGROUND;
		counts[importance] += importance != IMPORTANCE_BACKGROUND;
		window->importance = importance;
		importance_reconsider(window->package);
	}
}

void importance_reconsider(struct package *package)
{
	if (list_empty(&package->unrated_link)) {
		list_append(&package->policy->unrated, &package_ref(package)->unrated_link);
	}
}

static void set_foreground(struct package **slot, const struct window *window)
{
	struct package *before = *slot, *after = window ? window->package : NULL;
	if (before == after) {
		return;
	}
	if (before) {
		importance_reconsider(before);
		package_unref(before);
	}
	if (after) {
		importance_reconsider(package_ref(after));
	}
	*slot = after;
}

static enum importance importance_of(const struct package *package)
{
	const struct policy *policy = package->policy;
	if (package == policy->foreground[0] || package == policy->foreground[1]) {
		return IMPORTANCE_FOREGROUND;
	}
	if (package->windows_by_importance[IMPORTANCE_VISIBLE] > 0) {
		return IMPORTANCE_VISIBLE;
	}
	return package->windows_by_importance[IMPORTANCE_PERCEPTIBLE] > 0 || package->toast_count > 0
	           ? IMPORTANCE_PERCEPTIBLE
	           : IMPORTANCE_BACKGROUND;
}

void importance_settle(struct policy *policy)
{
	set_foreground(&policy->foreground[0], policy->focus);
	set_foreground(&policy->foreground[1],
	               policy->front_activity ? policy->front_activity->main : NULL);
	list_each_safe (package, &policy->unrated, struct package, unrated_link) {
		enum importance importance = importance_of(package);
		if (importance != package->importance) {
			package->importance = importance;
			change_mark(policy, &package->change, CHANGE_IMPORTANCE);
		}
		list_remove(&package->unrated_link);
		package_unref(package);
	}
}
