#include "policy/showing/visibility.h"

#include "policy/model/change.h"
#include "policy/model/package.h"
#include "policy/model/stack.h"
#include "policy/showing/dim.h"
#include "policy/showing/immersion.h"
#include "policy/showing/importance.h"
#include "policy/showing/input_method.h"
#include "policy/showing/keyguard.h"
#include "policy/showing/occupancy.h"
#include "policy/showing/power.h"
#include "policy/showing/sensitive.h"
#include "policy/showing/user.h"

static bool is_spanned_bar(const struct window *window)
{
	return window->display->spanned &&
	       (window->params.yields || window_bar_kind(window) != BAR_NONE);
}

static enum hidden_by why_hidden(const struct window *window)
{
	const struct package *package = window->package;
	if (!package_may_show(package, window->type) && !keyguard_owns(window)) {
		return HIDDEN_BY_PERMISSION;
	}
	if (package->suspended && (window->type->traits & NEEDS_OVERLAY) &&
	    !package_holds(package, PERMISSION_SYSTEM)) {
		return HIDDEN_BY_SUSPENDED;
	}
	if (sensitive_hides(window)) {
		return HIDDEN_BY_HIDE_OVERLAYS;
	}
	if (window->parent && !window_visible(window->parent)) {
		return HIDDEN_BY_PARENT;
	}
	if (user_hides(window)) {
		return HIDDEN_BY_USER;
	}
	if (token_is_elsewhere(window->token)) {
		return HIDDEN_BY_WORKSPACE;
	}
	if (window->token->minimized) {
		return HIDDEN_BY_MINIMIZED;
	}
	if (keyguard_hides(window)) {
		return HIDDEN_BY_KEYGUARD;
	}
	if (input_method_hides(window)) {
		return HIDDEN_BY_INPUT_METHOD;
	}
	if (immersion_hides_bar(window) || is_spanned_bar(window) ||
	    (window->display->awaits_app && window_is_desktop(window))) {
		return HIDDEN_BY_FULLSCREEN;
	}
	if (immersion_hides_activity(window)) {
		return HIDDEN_BY_WALLPAPER;
	}
	return window->content.drawn ? HIDDEN_BY_NONE : HIDDEN_BY_NOT_DRAWN;
}

void visibility_enrol(struct window *window)
{
	sensitive_enrol(window);
	input_method_enrol(window);
	immersion_enrol(window);
	dim_enrol(window);
	power_enrol(window);
	importance_enrol(window);
	occupancy_enrol(window);
}

static void update_alone(struct window *window)
{
	enum hidden_by hidden_by = why_hidden(window);
	if (hidden_by != window->hidden_by) {
		window->hidden_by = hidden_by;
		window->policy->stack_stale = true;
		change_mark(window->policy, &window->change, CHANGE_VISIBILITY);
	}
	visibility_enrol(window);
}

void visibility_update(struct window *window)
{
	update_alone(window);
	list_each (child, &window->children, struct window, sibling_link) {
		update_alone(child);
	}
}

void visibility_settle(struct policy *policy)
{
	/* A window that this hides may have been hiding others. */
	while (policy->visibility_stale) {
		policy->visibility_stale = false;
		stack_each_from_top (window, policy) {
			if (!window->parent) {
				visibility_update(window);
			}
		}
	}
}
