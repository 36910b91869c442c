#include "policy/routing/swipe.h"

#include "policy/routing/navigation.h"
#include "policy/showing/immersion.h"

static double distance(double a, double b)
{
	return a > b ? a - b : b - a;
}

static bool is_side(enum edge edge)
{
	return edge == EDGE_LEFT || edge == EDGE_RIGHT;
}

/* Or 0. All of the status bar counts as the top, and the keyboard keeps its outer keys. */
static uint32_t edge_at(const struct display *display, double x, double y)
{
	struct rect bounds = display->bounds;
	int bottom = bounds.y + bounds.height;
	if (y >= bottom - SWIPE_EDGE) {
		return EDGE_BOTTOM;
	}
	if (y < bounds.y + SWIPE_EDGE || y < bounds.y + display->taken.shown[BAR_STATUS].top) {
		return EDGE_TOP;
	}
	if (y >= bottom - display->taken.keyboard) {
		return 0;
	}
	return x < bounds.x + SWIPE_EDGE                   ? EDGE_LEFT
	       : x >= bounds.x + bounds.width - SWIPE_EDGE ? EDGE_RIGHT
	                                                   : 0;
}

static enum way way_from(const struct policy *policy, const struct display *display, enum edge edge)
{
	if (edge == EDGE_TOP) {
		return immersion_hides(display, BAR_STATUS) ? WAY_NONE : WAY_SHADE;
	}
	if (navigation_style(policy) != NAVIGATION_GESTURES) {
		return WAY_NONE;
	}
	return edge == EDGE_BOTTOM ? WAY_HOME : WAY_BACK;
}

static bool is_enabled(const struct policy *policy)
{
	return navigation_style(policy) != NAVIGATION_NONE && navigation_is_allowed(policy);
}

void swipe_begin(struct policy *policy, int id, double x, double y)
{
	const struct display *display = display_active(policy);
	uint32_t edge = rect_contains(display->bounds, x, y) ? edge_at(display, x, y) : 0;
	if (!edge || !is_enabled(policy)) {
		return;
	}
	enum way way = way_from(policy, display, edge);
	if (way || (!is_side(edge) &&
	            immersion_hides(display, edge == EDGE_TOP ? BAR_STATUS : BAR_NAVIGATION))) {
		policy->swipe = (struct swipe){
			.stage = SWIPE_POSSIBLE,
			.id = id,
			.bounds = display->bounds,
			.edge = edge,
			.way = way,
			.x = x,
			.y = y,
			.rest_x = x,
			.rest_y = y,
			.rest_since = TIME_NEVER,
		};
	}
}

void swipe_abort(struct policy *policy)
{
	policy->swipe = (struct swipe){0};
}

static void measure(struct swipe *swipe, double x, double y)
{
	double travel = is_side(swipe->edge) ? x - swipe->x : y - swipe->y;
	swipe->depth = swipe->edge == EDGE_LEFT || swipe->edge == EDGE_TOP ? travel : -travel;
	swipe->deepest = swipe->depth > swipe->deepest ? swipe->depth : swipe->deepest;
	if (distance(x, swipe->rest_x) >= SWIPE_SLOP || distance(y, swipe->rest_y) >= SWIPE_SLOP) {
		swipe->rest_x = x;
		swipe->rest_y = y;
		swipe->rest_since = TIME_NEVER;
	}
}

bool swipe_follow(struct policy *policy, const struct contact *contact)
{
	struct swipe *swipe = &policy->swipe;
	if (!swipe->stage || swipe->id != contact->id) {
		return false;
	}
	measure(swipe, contact->x, contact->y);
	if (swipe->stage == SWIPE_POSSIBLE) {
		double along =
			is_side(swipe->edge) ? distance(contact->y, swipe->y) : distance(contact->x, swipe->x);
		if (contact->drag.active || (along >= SWIPE_SLOP && along >= swipe->depth)) {
			swipe_abort(policy);
		} else if (swipe->depth >= SWIPE_SLOP) {
			swipe->stage = SWIPE_TAKEN;
		}
	}
	return swipe->stage == SWIPE_TAKEN;
}

bool swipe_is_armed(const struct swipe *swipe)
{
	return swipe->stage == SWIPE_TAKEN && swipe->way && swipe->depth >= SWIPE_REACH &&
	       swipe->deepest - swipe->depth < SWIPE_RETREAT;
}

struct display *swipe_display(const struct policy *policy)
{
	list_each (display, &policy->displays, struct display, link) {
		if (policy->swipe.stage && !display->private &&
		    rect_equal(display->bounds, policy->swipe.bounds)) {
			return display;
		}
	}
	return NULL;
}

void swipe_end(struct policy *policy, int id)
{
	if (policy->swipe.id != id) {
		return;
	}
	if (swipe_is_armed(&policy->swipe) && swipe_display(policy)) {
		navigation_ask(policy, policy->swipe.way, swipe_display(policy));
	}
	swipe_abort(policy);
}

int64_t swipe_deadline(const struct policy *policy)
{
	const struct swipe *swipe = &policy->swipe;
	if (swipe->stage == SWIPE_POSSIBLE) {
		return swipe->rest_since + SWIPE_PATIENCE;
	}
	return swipe_is_armed(swipe) && swipe->way == WAY_HOME ? swipe->rest_since + SWIPE_HOLD
	                                                       : TIME_NEVER;
}

void swipe_settle(struct policy *policy, int64_t now)
{
	struct swipe *swipe = &policy->swipe;
	struct display *display = swipe_display(policy);
	if (!display || !is_enabled(policy)) {
		swipe_abort(policy);
		return;
	}
	swipe->rest_since = earlier(swipe->rest_since, now);
	if (swipe->stage == SWIPE_TAKEN) {
		immersion_reveal(policy, display, now);
	}
	if (now >= swipe_deadline(policy)) {
		if (swipe->stage == SWIPE_TAKEN) {
			navigation_ask(policy, WAY_RECENTS, display);
		}
		swipe_abort(policy);
	}
}
