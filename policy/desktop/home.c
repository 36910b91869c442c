#include "policy/desktop/home.h"

#include <stdio.h>
#include <string.h>

#include "policy/frames/reach.h"

static bool is_plugged_in(const struct policy *policy, uint64_t turn)
{
	list_each (display, &policy->displays, struct display, link) {
		if (display->turn == turn) {
			return true;
		}
	}
	return false;
}

uint64_t home_turn_of(struct policy *policy, const char *name)
{
	struct known_display *oldest = NULL;
	for (int i = 0; i < LIMIT_KNOWN_DISPLAYS; i++) {
		struct known_display *known = &policy->known_displays[i];
		if (known->turn && strcmp(known->name, name) == 0) {
			return known->turn;
		}
		if ((!oldest || known->turn < oldest->turn) && !is_plugged_in(policy, known->turn)) {
			oldest = known;
		}
	}
	uint64_t turn = ++policy->serial;
	if (oldest) {
		snprintf(oldest->name, sizeof oldest->name, "%s", name);
		oldest->turn = turn;
	}
	return turn;
}

void home_note(struct window *window, struct rect bounds)
{
	if (window->home.turn) {
		return;
	}
	window->home = (struct home){window->display->turn, bounds, window->placement.placed,
	                             reach_place_of(window, bounds)};
}

void home_share(struct window *window)
{
	const struct token *activity = window_activity(window);
	const struct window *leader = window->parent || !activity ? window->parent : activity->main;
	if (leader && leader->display == window->display && !home_is_on(leader, leader->display)) {
		window->home = (struct home){.turn = leader->home.turn};
	}
}

static void forget_family(struct window *window)
{
	window->home.turn = 0;
	list_each (child, &window->children, struct window, sibling_link) {
		child->home.turn = 0;
	}
}

void home_forget(struct window *window)
{
	forget_family(window);
	if (!window_is_main(window)) {
		return;
	}
	list_each (other, &window->token->windows, struct window, sibling_link) {
		if (other->display == window->display) {
			forget_family(other);
		}
	}
}

void home_follow_params(struct window *window)
{
	window->home.placed = false;
	for (int i = 0; i < LIMIT_CONTACTS; i++) {
		if (window->policy->contacts[i].window == window) {
			home_forget(window);
		}
	}
}

bool home_is_on(const struct window *window, const struct display *display)
{
	return window->home.turn && window->home.turn == display->turn;
}

struct recollection home_recall(struct window *window, const struct display *display)
{
	struct home *home = &window->home;
	if (!home_is_on(window, display)) {
		return (struct recollection){0};
	}
	struct rect then = home->bounds, now = display->bounds;
	struct recollection old = {
		.placed = home->placed && window->placement.placed,
		.fits = then.width == now.width && then.height == now.height,
		.frame = home->frame,
	};
	old.frame.x += now.x - then.x;
	old.frame.y += now.y - then.y;
	if (old.fits || !old.placed) {
		home->turn = 0;
	}
	return old;
}
