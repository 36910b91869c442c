#include "policy/showing/obscure.h"

#include "policy/model/stack.h"
#include "policy/showing/motion.h"

/* NOLINTBEGIN(bugprone-macro-parentheses): a declared name cannot be in parentheses. */
#define each_obscurer(item, target) \
	for (const struct window *item = next_obscurer(target, target); item; \
	     item = next_obscurer(item, target))
/* NOLINTEND(bugprone-macro-parentheses) */

static bool is_trusted(const struct window *window)
{
	return window->package->trusted || (window_root(window)->type->traits & TRUSTED);
}

/* Touches may pass through these if they are faint enough. So they may through any in motion. */
static bool judged_by_opacity(const struct window *window)
{
	return window->type->traits & NEEDS_OVERLAY;
}

uint32_t obscure_limit_alpha(const struct window *window)
{
	bool limited =
		judged_by_opacity(window) && (window->flags & FLAG_NOT_TOUCHABLE) && !is_trusted(window);
	uint32_t alpha = window_wanted_alpha(window);
	return limited && alpha > OBSCURE_MAX_OPACITY ? OBSCURE_MAX_OPACITY : alpha;
}

static bool can_obscure(const struct window *window, const struct window *target)
{
	return window_visible(window) && window->package != target->package && !is_trusted(window) &&
	       (window->alpha > 0 || !(window->flags & FLAG_NOT_TOUCHABLE));
}

static const struct window *next_obscurer(const struct window *window, const struct window *target)
{
	do {
		window = stack_above(window);
	} while (window && !can_obscure(window, target));
	return window;
}

/* A small frame must not excuse a large picture, such as a popup that takes no input. */
static bool covers(const struct window *window, double x, double y)
{
	const struct policy_host *host = &window->policy->host;
	struct insets shadow = {-OBSCURE_SHADOW, -OBSCURE_SHADOW, -OBSCURE_SHADOW, -OBSCURE_SHADOW};
	if (rect_contains(rect_inset(window->frame, shadow), x, y)) {
		return rect_contains(window->frame, x, y);
	}
	return host->draws_at && host->draws_at(window, x, y);
}

enum obscured obscure_judge(const struct window *target, double x, double y)
{
	enum obscured obscured = OBSCURED_NOT;
	each_obscurer (window, target) {
		if (covers(window, x, y)) {
			return OBSCURED_HERE;
		}
		obscured = rect_overlaps(window->frame, target->frame) ? OBSCURED_ELSEWHERE : obscured;
	}
	return obscured;
}

static bool is_moving(const struct window *window)
{
	return motion_runs(window->policy, &window->motion, window->policy->now);
}

static uint32_t drawn_alpha(const struct window *window)
{
	const struct policy *policy = window->policy;
	double share =
		is_moving(window) ? motion_pose(policy, &window->motion, policy->now).opacity : 1;
	return (uint32_t)(window->alpha * share);
}

static bool carries(const struct contact *contact, const struct window *window)
{
	/* An X11 program draws what it drags in a window of its own. */
	if (window->unmanaged && (window->flags & FLAG_NOT_TOUCHABLE)) {
		return contact->window->client == window->client;
	}
	return contact->drag.carries && contact->window == window_root(window);
}

bool obscure_is_carried(const struct window *window, double x, double y)
{
	for (int i = 0; i < LIMIT_CONTACTS; i++) {
		const struct contact *contact = &window->policy->contacts[i];
		if (contact->down && contact->x == x && contact->y == y && contact->window &&
		    carries(contact, window)) {
			return true;
		}
	}
	return false;
}

const struct window *obscure_find_blocker(const struct window *target, double x, double y)
{
	each_obscurer (window, target) {
		window->package->clearness = FRACTION_ONE;
	}
	each_obscurer (window, target) {
		bool same_activity = window_activity(window) && window->token == target->token;
		if (same_activity || window->alpha == 0 || !covers(window, x, y) ||
		    obscure_is_carried(window, x, y)) {
			continue;
		}
		uint32_t *clearness = &window->package->clearness;
		*clearness = (uint64_t)*clearness * (FRACTION_ONE - drawn_alpha(window)) / FRACTION_ONE;
		if (!(judged_by_opacity(window) || is_moving(window)) ||
		    *clearness < FRACTION_ONE - OBSCURE_MAX_OPACITY) {
			return window;
		}
	}
	return NULL;
}
