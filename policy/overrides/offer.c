#include "policy/overrides/offer.h"

#include <string.h>

#include "policy/overrides/adjust.h"
#include "policy/routing/response.h"
#include "policy/routing/touch.h"
#include "policy/showing/user.h"

enum {
	PERCENT = FRACTION_ONE / 100,
	SLOP = 8, /* pixels that a resting finger may stray */
};

/* The menu would lie above the keyguard's windows, and above the shell's questions. */
static bool is_out_of_reach(const struct window *window)
{
	const struct policy *policy = window->policy;
	return !window->content.drawn || user_hides(window) || window->display->private ||
	       policy->settings.locked || policy->keyguard.token || policy->prompt_count > 0 ||
	       response_current(policy);
}

uint32_t offer_items(const struct window *window)
{
	if (window->parent || window->unmanaged || is_out_of_reach(window)) {
		return 0;
	}
	bool is_task = window_activity(window) && window->token->main;
	uint32_t items = is_task ? OFFER_CLOSE | OFFER_DISPLAY : 0;
	if (is_task && !window->policy->single) {
		items |= OFFER_MINIMIZE | (window_is_fixed(window) ? 0 : OFFER_MAXIMIZE);
	}
	if (window->ruled.applies) {
		items |= OFFER_CLOSE | OFFER_DISPLAY | OFFER_OPACITY | (is_task ? OFFER_PIN : 0) |
		         (window->params.flags & FLAG_SECURE ? 0 : OFFER_SECURE) |
		         (window->ruled.dialog ? 0 : OFFER_ALWAYS);
	}
	return items;
}

uint32_t offer_switches(const struct window *window)
{
	return (window_has_pin(window) ? OFFER_PIN : 0) | (window_secure(window) ? OFFER_SECURE : 0) |
	       (window->placement.mode != MODE_NORMAL ? OFFER_MAXIMIZE : 0);
}

int offer_opacity(const struct window *window)
{
	return (int)((window_wanted_alpha(window) + PERCENT / 2) / PERCENT);
}

bool offer_may_be_asked(const struct window *window)
{
	return !window->policy->single && window_visible(window);
}

bool offer_is_pressed_away(const struct policy *policy, const struct display *display)
{
	for (int i = 0; i < LIMIT_CONTACTS; i++) {
		const struct contact *contact = &policy->contacts[i];
		if (contact->down &&
		    (!contact->window || !rect_contains(display->bounds, contact->x, contact->y))) {
			return true;
		}
	}
	return false;
}

const struct contact *offer_long_press(const struct policy *policy)
{
	for (int i = 0; i < LIMIT_CONTACTS; i++) {
		const struct contact *contact = &policy->contacts[i];
		double dx = contact->x - contact->drag.x, dy = contact->y - contact->drag.y;
		if (contact->down && contact->id != TOUCH_POINTER && contact->drag.active &&
		    !contact->drag.edges && dx * dx + dy * dy <= SLOP * SLOP &&
		    offer_may_be_asked(contact->window)) {
			return contact;
		}
	}
	return NULL;
}

void offer_note_habit(const struct window *window, uint32_t items, struct habit *habit)
{
	const struct adjustments *adjusted = &window->adjusted;
	if (items & OFFER_PIN) {
		habit->pinned = window_has_pin(window) && window->token->pin.by == PIN_BY_USER;
	}
	if (items & OFFER_SECURE) {
		habit->secure = adjusted->secrecy == SECRECY_KEPT;
	}
	if (items & OFFER_OPACITY) {
		int opacity = offer_opacity(window);
		habit->opacity = adjusted->alpha && opacity < 100 ? clamp(opacity, 1, 99) : 0;
	}
	if ((items & OFFER_DISPLAY) && adjusted->sent) {
		memcpy(habit->display, window->display->name, sizeof(habit->display));
	}
}

void offer_keep_habit(struct window *window, const struct habit *habit)
{
	if (habit->secure && window_secure(window)) {
		adjust_secure(window, true, &(struct refusal){0});
	}
	if (habit->opacity) {
		adjust_alpha(window, window_wanted_alpha(window));
	}
}

uint32_t offer_habit_items(const struct habit *habit)
{
	return (habit->pinned ? OFFER_PIN : 0) | (habit->secure ? OFFER_SECURE : 0) |
	       (habit->opacity ? OFFER_OPACITY : 0) | (*habit->display ? OFFER_DISPLAY : 0);
}
