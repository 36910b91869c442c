#include "policy/showing/dim.h"

#include "policy/model/package.h"
#include "policy/model/roster.h"
#include "policy/model/stack.h"
#include "policy/showing/obscure.h"

static void set_dim(struct window *window, uint32_t amount, struct rect rect)
{
	if (amount != window->dim.amount || !rect_equal(rect, window->dim.rect)) {
		window->dim.amount = amount;
		window->dim.rect = rect;
		change_mark(window->policy, &window->change, CHANGE_DIM);
	}
}

void dim_enrol(struct window *window)
{
	bool dims = (window->flags & FLAG_DIM_BEHIND) && window_visible(window);
	if (roster_set(window, ROSTER_DIMMERS, dims)) {
		set_dim(window, 0, (struct rect){0});
	}
}

/* An activity and a display each have one dim. The topmost window that asks gets it. */
static struct window **owner_of_dim(const struct window *window)
{
	return window_activity(window) ? &window->token->dimmer : &window->display->dimmer;
}

/* A window dims what it is placed against: its activity's first window, or else the display. */
static struct rect extent_of(const struct window *window)
{
	const struct window *main = window_activity(window) ? window->token->main : NULL;
	return main && main != window ? main->frame : window->display->bounds;
}

/* Whether a touch on the dim can reach a window that has nothing to do with this one. */
static bool lets_touches_pass(const struct window *window)
{
	if (window_activity(window)) {
		const struct window *main = window->token->main;
		return !main || main == window || !window_visible(main) ||
		       (main->flags & FLAG_NOT_TOUCHABLE);
	}
	return window->token->over_keyguard ||
	       (window->flags & (FLAG_NOT_FOCUSABLE | FLAG_NOT_TOUCH_MODAL | FLAG_NOT_TOUCHABLE));
}

/* The user must still see what a touch reaches, as with a window that lets touches through. */
static uint32_t amount_of(const struct window *window)
{
	bool exempt = package_holds(window->package, PERMISSION_SYSTEM) &&
	              !(window_root(window)->type->traits & NEEDS_OVERLAY);
	uint32_t amount = window->params.dim_amount;
	return amount > OBSCURE_MAX_OPACITY && !exempt && lets_touches_pass(window)
	           ? OBSCURE_MAX_OPACITY
	           : amount;
}

void dim_settle(struct policy *policy)
{
	roster_each (window, policy, ROSTER_DIMMERS) {
		*owner_of_dim(window) = window;
		window->dim.shared = false;
	}
	roster_each (window, policy, ROSTER_DIMMERS) {
		if (stack_compare(window, *owner_of_dim(window)) > 0) {
			*owner_of_dim(window) = window;
		}
	}
	roster_each (window, policy, ROSTER_DIMMERS) {
		bool owns = *owner_of_dim(window) == window;
		(*owner_of_dim(window))->dim.shared |= !owns;
		set_dim(window, owns ? amount_of(window) : 0, owns ? extent_of(window) : (struct rect){0});
	}
}
