#include "policy/dim.h"

#include "policy/obscure.h"
#include "policy/roster.h"
#include "policy/stack.h"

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

/* The user must still see what a touch reaches, as with a window that lets touches through. */
static uint32_t amount_of(const struct window *window)
{
	uint32_t passing = FLAG_NOT_FOCUSABLE | FLAG_NOT_TOUCH_MODAL | FLAG_NOT_TOUCHABLE;
	bool limited = (window_root(window)->type->traits & NEEDS_OVERLAY) && (window->flags & passing);
	return limited && window->params.dim_amount > OBSCURE_MAX_OPACITY ? OBSCURE_MAX_OPACITY
	                                                                  : window->params.dim_amount;
}

void dim_settle(struct policy *policy)
{
	roster_each (window, policy, ROSTER_DIMMERS) {
		*owner_of_dim(window) = window;
	}
	roster_each (window, policy, ROSTER_DIMMERS) {
		if (stack_compare(window, *owner_of_dim(window)) > 0) {
			*owner_of_dim(window) = window;
		}
	}
	roster_each (window, policy, ROSTER_DIMMERS) {
		bool owns = *owner_of_dim(window) == window;
		set_dim(window, owns ? amount_of(window) : 0, owns ? extent_of(window) : (struct rect){0});
	}
}
