#include "policy/routing/touch.h"

#include "policy/desktop/choice.h"
#include "policy/desktop/drag.h"
#include "policy/desktop/placement.h"
#include "policy/model/change.h"
#include "policy/model/stack.h"
#include "policy/routing/focus.h"
#include "policy/routing/navigation.h"
#include "policy/routing/response.h"
#include "policy/routing/swipe.h"
#include "policy/showing/input_method.h"
#include "policy/showing/obscure.h"
#include "policy/showing/sensitive.h"

/* NOLINTBEGIN(bugprone-macro-parentheses): a declared name cannot be in parentheses. */
#define each_contact(item, policy) \
	for (struct contact *item = (policy)->contacts; item < (policy)->contacts + LIMIT_CONTACTS; \
	     item++)
/* NOLINTEND(bugprone-macro-parentheses) */

static bool takes_input(const struct window *window, double x, double y)
{
	const struct policy_host *host = &window->policy->host;
	if (window_is_held(window) && rect_contains(window->frame, x, y) &&
	    !window_is_caption(window)) {
		return true;
	}
	return host->takes_input ? host->takes_input(window, x, y) : rect_contains(window->frame, x, y);
}

/* In an activity, a modal window reaches over that activity alone, so the desktop stays usable. */
static bool within_modal_reach(const struct window *window, double x, double y)
{
	/* Above the keyguard it reaches nowhere, or the user could not get back to the lock. */
	if (!window_activity(window)) {
		return !window->token->over_keyguard && rect_contains(window->display->bounds, x, y);
	}
	for (const struct window *other = stack_below(window); other && other->token == window->token;
	     other = stack_below(other)) {
		if (window_visible(other) && takes_input(other, x, y)) {
			return true;
		}
	}
	return false;
}

enum verdict touch_judge(const struct window *window, double x, double y)
{
	if (!window_visible(window)) {
		return VERDICT_HIDDEN;
	}
	if (window->flags & FLAG_NOT_TOUCHABLE) {
		return VERDICT_NOT_TOUCHABLE;
	}
	if (takes_input(window, x, y)) {
		return VERDICT_INSIDE;
	}
	return choice_is_touch_modal(window) && within_modal_reach(window, x, y) ? VERDICT_MODAL
	                                                                         : VERDICT_OUTSIDE;
}

/* A window's caption lies behind it, but is no part of what it is modal over. */
static struct window *caption_or_self(struct window *window, double x, double y)
{
	list_each (child, &window->children, struct window, sibling_link) {
		if (window_is_caption(child) && touch_judge(child, x, y) == VERDICT_INSIDE) {
			return child;
		}
	}
	return window;
}

static struct window *find_winner(struct policy *policy, double x, double y)
{
	const struct token *missed = NULL;
	stack_each_from_top (window, policy) {
		enum verdict verdict =
			window->token == missed ? VERDICT_OUTSIDE : touch_judge(window, x, y);
		if ((verdict == VERDICT_INSIDE || verdict == VERDICT_MODAL) &&
		    !obscure_is_carried(window, x, y)) {
			return verdict == VERDICT_MODAL ? caption_or_self(window, x, y) : window;
		}
		/* A modal window has tried the rest of its activity already. */
		if (verdict == VERDICT_OUTSIDE && choice_is_touch_modal(window) &&
		    window_activity(window)) {
			missed = window->token;
		}
	}
	return NULL;
}

struct route touch_route(struct policy *policy, double x, double y)
{
	struct window *winner = find_winner(policy, x, y);
	const struct window *blocker = winner ? obscure_find_blocker(winner, x, y) : NULL;
	if (blocker) {
		return (struct route){winner, DROP_OBSCURED, blocker};
	}
	if (!sensitive_admits(winner, false)) {
		return (struct route){winner, DROP_GUARDED, winner};
	}
	if (winner && !window_responds(winner)) {
		return (struct route){winner, DROP_NOT_RESPONDING, winner};
	}
	return (struct route){winner, DROP_NONE, NULL};
}

static struct window *target_of(struct route route)
{
	return route.drop == DROP_NONE ? route.winner : NULL;
}

struct window *touch_target(struct policy *policy, double x, double y)
{
	return target_of(touch_route(policy, x, y));
}

/* Watchers in front of the target hear of the touch. Only its own package learns where it was. */
static void tell_watchers(struct window *target, double x, double y)
{
	stack_each_from_top (window, target->policy) {
		if (window == target) {
			return;
		}
		if (window_visible(window) && (window->flags & FLAG_WATCH_OUTSIDE_TOUCH) &&
		    window->display == target->display) {
			bool same_package = window->package == target->package;
			window->outside_x = same_package ? x : 0;
			window->outside_y = same_package ? y : 0;
			change_mark(window->policy, &window->change, CHANGE_OUTSIDE_TOUCH);
		}
	}
}

static bool can_hold(const struct window *window)
{
	return window_visible(window) && !change_removed(&window->change) && window_responds(window);
}

/* The window of the gesture that a new finger joins, or NULL if it starts one. */
static struct window *gesture_window(struct policy *policy)
{
	each_contact (contact, policy) {
		if (contact->down && contact->id != TOUCH_POINTER && contact->window &&
		    can_hold(contact->window)) {
			return contact->window;
		}
	}
	return NULL;
}

/* A further finger leaves the first one's window only if both windows allow splitting. */
static struct window *route_further_finger(struct window *first, double x, double y)
{
	if (!(first->flags & FLAG_SPLIT_TOUCH)) {
		return first;
	}
	struct route route = touch_route(first->policy, x, y);
	if (!route.winner) {
		return first;
	}
	return route.winner->flags & FLAG_SPLIT_TOUCH ? target_of(route) : NULL;
}

static struct window *begin_gesture(struct policy *policy, double x, double y)
{
	list_each (display, &policy->displays, struct display, link) {
		if (!display->private && rect_contains(display->bounds, x, y)) {
			policy->active_display = display;
		}
	}
	struct route route = touch_route(policy, x, y);
	struct window *target = target_of(route);
	if (target) {
		tell_watchers(target, x, y);
	}
	if (route.drop == DROP_NOT_RESPONDING) {
		response_report(route.winner->client);
	}
	/* Also when the touch is dropped, so that the user can get out from under what blocks it. */
	if (route.winner && window_activity(route.winner)) {
		stack_raise(route.winner->token);
	}
	if (target) {
		focus_follow_touch(window_is_caption(target) ? target->parent : target);
	}
	return target;
}

static bool is_only_finger(struct policy *policy, const struct contact *finger)
{
	each_contact (contact, policy) {
		if (contact->down && contact->id != TOUCH_POINTER && contact != finger) {
			return false;
		}
	}
	return finger->id != TOUCH_POINTER;
}

static void let_go(struct contact *contact)
{
	if (contact->drag.active) {
		drag_end(contact, can_hold(contact->window));
	}
	contact->window = NULL;
}

/* Nobody can aim at what a display does not show. */
static bool is_dark(const struct policy *policy, double x, double y)
{
	bool dark = false;
	list_each (display, &policy->displays, struct display, link) {
		if (!display->private && rect_contains(display->bounds, x, y)) {
			if (!display->off) {
				return false;
			}
			dark = true;
		}
	}
	return dark;
}

/* Ends any contact with this id, and returns a free one or NULL. */
static struct contact *new_contact(struct policy *policy, int id)
{
	touch_cancel(policy, id);
	each_contact (contact, policy) {
		if (!contact->down) {
			return contact;
		}
	}
	return NULL;
}

void touch_down(struct policy *policy, int id, double x, double y)
{
	struct contact *contact = new_contact(policy, id);
	if (!contact) {
		return;
	}
	*contact = (struct contact){.down = true, .id = id, .x = x, .y = y, .down_x = x, .down_y = y};
	/* A further finger ends a swipe. If that had been taken, this one is nobody's either. */
	bool spoils = id != TOUCH_POINTER && policy->swipe.stage == SWIPE_TAKEN;
	swipe_abort(policy);
	if (spoils || is_dark(policy, x, y)) {
		return;
	}
	navigation_note_press(policy);
	struct window *first = id == TOUCH_POINTER ? NULL : gesture_window(policy);
	contact->window = first ? route_further_finger(first, x, y) : begin_gesture(policy, x, y);
	contact->obscured = contact->window ? obscure_judge(contact->window, x, y) : OBSCURED_NOT;
	if (is_only_finger(policy, contact)) {
		swipe_begin(policy, id, x, y);
	}
}

struct contact *touch_contact(struct policy *policy, int id)
{
	each_contact (contact, policy) {
		if (contact->down && contact->id == id) {
			return contact;
		}
	}
	return NULL;
}

/* A finger that slides from a slippery window into another begins anew there. */
static void slip(struct policy *policy, struct contact *contact)
{
	if (!(contact->window->flags & FLAG_SLIPPERY) || !is_only_finger(policy, contact)) {
		return;
	}
	const struct window *entered = touch_target(policy, contact->x, contact->y);
	if (entered && entered != contact->window) {
		touch_down(policy, contact->id, contact->x, contact->y);
	}
}

void touch_move(struct policy *policy, int id, double x, double y)
{
	struct contact *contact = touch_contact(policy, id);
	if (!contact) {
		return;
	}
	contact->x = x;
	contact->y = y;
	if (swipe_follow(policy, contact)) {
		let_go(contact);
	}
	if (!contact->window || !can_hold(contact->window)) {
		return;
	}
	if (contact->drag.active) {
		drag_follow(contact);
	} else {
		slip(policy, contact);
	}
}

static bool is_tap(const struct contact *contact)
{
	double dx = contact->x - contact->down_x, dy = contact->y - contact->down_y;
	return dx * dx + dy * dy < SWIPE_SLOP * SWIPE_SLOP;
}

void touch_up(struct policy *policy, int id)
{
	const struct contact *contact = touch_contact(policy, id);
	if (contact && contact->window && is_tap(contact)) {
		input_method_recall(contact->window);
	}
	swipe_end(policy, id);
	touch_cancel(policy, id);
}

void touch_cancel(struct policy *policy, int id)
{
	struct contact *contact = touch_contact(policy, id);
	if (policy->swipe.id == id) {
		swipe_abort(policy);
	}
	if (contact) {
		let_go(contact);
		contact->down = false;
	}
}

bool touch_begin_drag(struct window *window, int id, uint32_t edges)
{
	struct contact *contact = touch_contact(window->policy, id);
	return contact && contact->window == window && drag_begin(contact, edges);
}

bool touch_carry(struct window *window, int id, int x, int y)
{
	struct contact *contact = touch_contact(window->policy, id);
	bool movable = window_activity(window) && !window->parent &&
	               !(window->flags & FLAG_NOT_TOUCHABLE) && can_hold(window);
	return contact && !contact->drag.active && movable && drag_carry(contact, window, x, y);
}

void touch_put_down(struct policy *policy, int id)
{
	struct contact *contact = touch_contact(policy, id);
	if (contact && contact->drag.carries) {
		drag_end(contact, false);
		contact->window = NULL;
	}
}

struct window *touch_window_at(struct policy *policy, double x, double y, bool to_move)
{
	if (policy->keyguard.token || policy->settings.locked || (policy->single && !to_move)) {
		return NULL;
	}
	stack_each_from_top (window, policy) {
		if (touch_judge(window, x, y) == VERDICT_INSIDE) {
			struct window *root = window_root(window);
			bool is_apps = window_activity(root) || (root->type->traits & NEEDS_OVERLAY);
			bool held = policy->single && !placement_is_too_large(root);
			return is_apps && !root->unmanaged && !held ? root : NULL;
		}
	}
	return NULL;
}

void touch_seize(struct window *window, double x, double y, bool resize)
{
	struct rect frame = window->frame;
	uint32_t corner = (x < frame.x + frame.width / 2.0 ? EDGE_LEFT : EDGE_RIGHT) |
	                  (y < frame.y + frame.height / 2.0 ? EDGE_TOP : EDGE_BOTTOM);
	struct contact *contact = new_contact(window->policy, TOUCH_POINTER);
	if (window_activity(window)) {
		stack_raise(window->token);
	}
	choice_make(window);
	if (contact) {
		*contact =
			(struct contact){.down = true, .id = TOUCH_POINTER, .x = x, .y = y, .window = window};
		contact->window = drag_begin(contact, resize ? corner : 0) ? window : NULL;
	}
}

void touch_settle(struct policy *policy)
{
	each_contact (contact, policy) {
		if (contact->window && !can_hold(contact->window)) {
			let_go(contact);
		}
	}
}
