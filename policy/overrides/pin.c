#include "policy/overrides/pin.h"

#include "policy/desktop/placement.h"
#include "policy/desktop/workspace.h"
#include "policy/model/change.h"
#include "policy/model/package.h"
#include "policy/model/stack.h"
#include "policy/windows/window.h"

static void put_in_force(struct token *activity, bool in_force)
{
	activity->tier = in_force;
	if (in_force) {
		workspace_put(activity, activity->policy->workspace);
	}
	stack_move(activity);
	activity->policy->stack_stale = true;
	activity->policy->visibility_stale = true;
	list_each (window, &activity->windows, struct window, sibling_link) {
		change_mark(window->policy, &window->change, CHANGE_PARAMS | CHANGE_PIN);
		window_reconsider_family(window);
	}
}

static void set_pin(struct token *activity, enum pin pin)
{
	if (pin == activity->pin.by) {
		return;
	}
	struct window *main = activity->main;
	activity->pin.by = pin;
	activity->pin.window = main ? main->id : 0;
	list_remove(&activity->pin.link);
	if (pin != PIN_NONE) {
		list_append(&activity->policy->pins, &activity->pin.link);
	}
	/* In single mode, a pinned window is the one kind that does not fill its display. */
	if (main && (pin == PIN_BY_APP || activity->policy->single)) {
		placement_request(main, MODE_MAXIMIZED, false);
	}
	put_in_force(activity, pin != PIN_NONE);
}

static bool check_activity(const struct window *window, struct refusal *refusal)
{
	return (window_activity(window) && window->token->main) ||
	       refusal_set(refusal, RESULT_INVALID_TYPE, REASON_WRONG_KIND,
	                   "only an app's ordinary window can be pinned, and this one is of type %s",
	                   type_label(window->params.type).text);
}

bool pin_for_user(struct window *window, struct refusal *refusal)
{
	if (!check_activity(window, refusal)) {
		return false;
	}
	set_pin(window->token, PIN_BY_USER);
	return true;
}

/* A new activity that is about to come to the front counts too. */
static bool is_or_was_in_front(const struct window *window)
{
	const struct policy *policy = window->policy;
	const struct token *front = policy->front_activity;
	const struct package *package = window->package;
	bool is_next = !front || !front->main || window->token->order > front->order;
	return (is_next && !token_is_elsewhere(window->token)) ||
	       (front && front->main && front->main->package == package) ||
	       (package->left_behind && policy->now - package->left_at <= PIN_GRACE);
}

static bool has_pinned_another(const struct window *window)
{
	list_each (other, &window->policy->pins, struct token, pin.link) {
		if (other->pin.by == PIN_BY_APP && other->main && other->main->id == other->pin.window &&
		    other->main->package == window->package) {
			return true;
		}
	}
	return false;
}

bool pin_for_app(struct window *window, struct refusal *refusal)
{
	const struct package *package = window->package;
	if (!check_activity(window, refusal)) {
		return false;
	}
	if (window->token->pin.by != PIN_NONE) {
		return true;
	}
	if (!package_holds(package, PERMISSION_PIN)) {
		return package_refuse(package, PERMISSION_PIN, "pinning a window", refusal);
	}
	if (!window_is_main(window)) {
		return refusal_set(refusal, RESULT_INVALID_TYPE, REASON_WRONG_KIND,
		                   "an app cannot pin a dialog; pin a window that has no parent");
	}
	if (has_pinned_another(window)) {
		return refusal_set(refusal, RESULT_PERMISSION_DENIED, REASON_LIMIT,
		                   "%s has pinned a window already; unpin that one first", package->name);
	}
	if (!is_or_was_in_front(window)) {
		return refusal_set(refusal, RESULT_PERMISSION_DENIED, REASON_NOT_IN_FRONT,
		                   "%s is in the background; pin a window while the app is in front",
		                   package->name);
	}
	set_pin(window->token, PIN_BY_APP);
	return true;
}

void pin_lift_for_user(struct window *window)
{
	if (window_activity(window)) {
		set_pin(window->token, PIN_NONE);
	}
}

void pin_set_for_user(struct window *window, bool pinned)
{
	if (!pinned) {
		pin_lift_for_user(window);
	} else if (window->ruled.applies) {
		pin_for_user(window, &(struct refusal){0});
	}
}

void pin_lift_for_app(struct window *window)
{
	if (window_is_main(window) && window->token->pin.by == PIN_BY_APP) {
		set_pin(window->token, PIN_NONE);
	}
}

static int64_t area_beyond(const struct window *window, const struct window *main)
{
	bool counts = window->content.drawn && !window_is_caption(window) &&
	              (window == main || !rect_holds(main->frame, window->frame));
	return counts ? (int64_t)window->frame.width * window->frame.height : 0;
}

/* The first window is cut to size. With more beside it, or in a mode, the pin has to wait. */
static bool may_be_held(const struct token *activity)
{
	const struct window *main = activity->main;
	int64_t own = earlier(area_beyond(main, main), display_half(main->display));
	int64_t area = own - area_beyond(main, main);
	list_each (window, &activity->windows, struct window, sibling_link) {
		area += area_beyond(window, main);
		list_each (child, &window->children, struct window, sibling_link) {
			area += area_beyond(child, main);
		}
	}
	return main->placement.mode == MODE_NORMAL && area <= display_half(main->display);
}

void pin_settle(struct policy *policy)
{
	list_each_safe (activity, &policy->pins, struct token, pin.link) {
		const struct window *main = activity->main;
		bool by_app = activity->pin.by == PIN_BY_APP;
		if (!main || main->id != activity->pin.window ||
		    (by_app && !package_holds(main->package, PERMISSION_PIN))) {
			set_pin(activity, PIN_NONE);
		} else if (by_app && may_be_held(activity) != (activity->tier > 0)) {
			put_in_force(activity, activity->tier == 0);
		}
	}
}
