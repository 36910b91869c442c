#include "policy/showing/immersion.h"

#include "policy/model/roster.h"
#include "policy/model/stack.h"

static enum immersion immersion_of(const struct window *window)
{
	if (window->placement.mode == MODE_FULLSCREEN) {
		return IMMERSION_ALL_BARS;
	}
	return (window->flags & FLAG_FULLSCREEN) && window_is_full_size(window) ? IMMERSION_STATUS_BAR
	                                                                        : IMMERSION_NONE;
}

void immersion_enrol(struct window *window)
{
	bool asks = (window->flags & (FLAG_FULLSCREEN | FLAG_SHOW_WALLPAPER)) ||
	            window->placement.mode == MODE_FULLSCREEN;
	roster_set(window, ROSTER_IMMERSIVE,
	           asks && window_visible(window) && window_activity(window) && !window->parent);
}

bool immersion_hides(const struct display *display, enum bar_kind kind)
{
	return !display->revealed_until &&
	       display->immersion >= (kind == BAR_STATUS ? IMMERSION_STATUS_BAR : IMMERSION_ALL_BARS);
}

bool immersion_hides_bar(const struct window *window)
{
	enum bar_kind kind = window_bar_kind(window);
	bool yields = window->params.yields || (kind != BAR_NONE && !window->params.zone);
	return yields && immersion_hides(window->display, kind);
}

bool immersion_hides_activity(const struct window *window)
{
	const struct token *activity = window_activity(window);
	return activity && window->display->wallpaper_order && !activity->over_keyguard &&
	       !token_is_pinned(activity) && activity->order < window->display->wallpaper_order;
}

static const struct token *front_of(struct policy *policy, const struct display *display)
{
	stack_each_from_top (window, policy) {
		/* A video in the corner does not bring the bars back. */
		bool aside = token_is_pinned(window->token) && window->token->main &&
		             !immersion_of(window->token->main);
		if (window->display == display && window_visible(window) && window_activity(window) &&
		    !aside) {
			return window->token;
		}
	}
	return NULL;
}

static void settle_display(struct policy *policy, struct display *display)
{
	enum immersion immersion = IMMERSION_NONE;
	const struct token *front = NULL, *shower = NULL;
	roster_each (window, policy, ROSTER_IMMERSIVE) {
		if (window->display != display) {
			continue;
		}
		front = front ? front : front_of(policy, display);
		if (immersion_of(window) > immersion && window->token == front) {
			immersion = immersion_of(window);
		}
		if ((window->flags & FLAG_SHOW_WALLPAPER) &&
		    (!shower || window->token->order > shower->order)) {
			shower = window->token;
		}
	}
	int64_t order = shower ? shower->order : 0;
	policy->visibility_stale |=
		immersion != display->immersion || order != display->wallpaper_order;
	display->immersion = immersion;
	display->wallpaper_order = order;
}

void immersion_settle(struct policy *policy)
{
	each_display (display, policy) {
		settle_display(policy, display);
	}
}

void immersion_reveal(struct policy *policy, struct display *display, int64_t now)
{
	if (display->immersion != IMMERSION_NONE) {
		policy->visibility_stale |= !display->revealed_until;
		display->revealed_until = now + IMMERSION_REVEAL;
	}
}

static bool is_bar_held(const struct policy *policy, const struct display *display)
{
	for (int i = 0; i < LIMIT_CONTACTS; i++) {
		const struct window *held = policy->contacts[i].window;
		if (held && held->display == display && window_bar_kind(held) != BAR_NONE) {
			return true;
		}
	}
	return false;
}

void immersion_expire(struct policy *policy, int64_t now)
{
	each_display (display, policy) {
		if (display->revealed_until && is_bar_held(policy, display)) {
			display->revealed_until = now + IMMERSION_REVEAL;
		} else if (display->revealed_until && now >= display->revealed_until) {
			display->revealed_until = 0;
			policy->visibility_stale = true;
		}
	}
}

int64_t immersion_deadline(const struct policy *policy)
{
	int64_t deadline = TIME_NEVER;
	each_display (display, policy) {
		deadline = display->revealed_until ? earlier(deadline, display->revealed_until) : deadline;
	}
	return deadline;
}
