#include "policy/windows/display.h"

#include <stdio.h>
#include <stdlib.h>

#include "policy/desktop/placement.h"
#include "policy/model/change.h"
#include "policy/model/stack.h"
#include "policy/showing/motion.h"
#include "policy/showing/power.h"
#include "policy/windows/window.h"

static void move_windows(struct policy *policy, struct display *from, struct rect old_bounds,
                         struct display *to)
{
	/* Sub-windows go first: one that its parent has carried along would miss its own move. */
	stack_each_from_top (window, policy) {
		if (window->display == from && window->parent) {
			placement_set_display(window, to, old_bounds);
		}
	}
	stack_each_from_top (window, policy) {
		if (window->display == from && !window->parent) {
			placement_set_display(window, to, old_bounds);
		}
	}
}

bool display_is_fenced(const struct policy *policy)
{
	const struct display *last = list_last(&policy->displays, struct display, link);
	return last && last->private;
}

/* Windows that wait for a display do so where no private one can show them. */
static void follow_fences(struct policy *policy)
{
	struct rect waiting_room = policy->nowhere.bounds;
	waiting_room.y = display_is_fenced(policy) ? -LIMIT_COORDINATE / 2 : 0;
	display_set_bounds(policy, &policy->nowhere, waiting_room);
	stack_each_from_top (window, policy) {
		change_mark(policy, &window->change, CHANGE_FRAME);
	}
}

static struct display *add(struct policy *policy, const char *name, struct rect bounds,
                           bool private)
{
	struct display *display = calloc(1, sizeof *display);
	if (!display) {
		return NULL;
	}
	snprintf(display->name, sizeof display->name, "%s", name);
	display->bounds = bounds;
	display->private = private;
	/* Or no input would wake the others. Besides, many a monitor replugs itself as it dozes off. */
	display->off = power_is_asleep(policy);
	struct list *place = policy->displays.prev;
	while (!private && place != &policy->displays &&
	       list_item(place, struct display, link)->private) {
		place = place->prev;
	}
	list_insert_after(place, &display->link);
	if (private) {
		follow_fences(policy);
	} else {
		move_windows(policy, &policy->nowhere, policy->nowhere.bounds, display);
	}
	return display;
}

struct display *display_add(struct policy *policy, const char *name, struct rect bounds)
{
	return add(policy, name, bounds, false);
}

struct display *display_add_private(struct policy *policy, const char *name, struct rect bounds)
{
	return add(policy, name, bounds, true);
}

void display_follow_key(struct policy *policy)
{
	struct display *display = policy->focus ? policy->focus->display : &policy->nowhere;
	if (display != &policy->nowhere && !display->private) {
		policy->active_display = display;
	}
}

void display_set_bounds(struct policy *policy, struct display *display, struct rect bounds)
{
	struct rect old_bounds = display->bounds;
	if (!rect_equal(bounds, old_bounds)) {
		display->bounds = bounds;
		motion_cut(policy);
		move_windows(policy, display, old_bounds, display);
	}
}

/* A presentation or keyguard was made for its display, and a singleton may find its place taken. */
static bool cannot_move(const struct window *window, const struct display *to)
{
	return stack_find_singleton(window->policy, window->type, to) ||
	       window->token == window->policy->keyguard.token ||
	       (window->type->traits & (NEEDS_PUBLIC_DISPLAY | NEEDS_PRIVATE_DISPLAY));
}

static struct window *find_stranded(struct policy *policy, const struct display *from,
                                    const struct display *to)
{
	stack_each_from_top (window, policy) {
		if (window->display == from && cannot_move(window, to)) {
			return window;
		}
	}
	return NULL;
}

void display_remove(struct policy *policy, struct display *display)
{
	list_remove(&display->link);
	motion_cut(policy);
	if (policy->active_display == display) {
		policy->active_display = NULL;
	}
	struct display *refuge = display_after(policy, NULL);
	if (refuge == &policy->nowhere && !display->private) {
		refuge->bounds = display->bounds;
	}
	for (struct window *window; (window = find_stranded(policy, display, refuge));) {
		window_remove(window, REMOVAL_DISPLAY_REMOVED);
	}
	move_windows(policy, display, display->bounds, refuge);
	if (display->private || display_is_fenced(policy)) {
		follow_fences(policy);
	}
	free(display);
}
