#include "policy/display.h"

#include <stdio.h>
#include <stdlib.h>

#include "policy/motion.h"
#include "policy/placement.h"
#include "policy/power.h"
#include "policy/stack.h"
#include "policy/window.h"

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

struct display *display_add(struct policy *policy, const char *name, struct rect bounds)
{
	struct display *display = calloc(1, sizeof *display);
	if (!display) {
		return NULL;
	}
	snprintf(display->name, sizeof display->name, "%s", name);
	display->bounds = bounds;
	/* Or no input would wake the others. Besides, many a monitor replugs itself as it dozes off. */
	display->off = power_is_asleep(policy);
	list_append(&policy->displays, &display->link);
	move_windows(policy, &policy->nowhere, policy->nowhere.bounds, display);
	return display;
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

/* A presentation or a keyguard was made for its display, and a singleton may find its place taken.
 */
static bool cannot_move(const struct window *window, const struct display *to)
{
	if (window->type->traits & SINGLETON) {
		stack_each_from_top (other, window->policy) {
			if (other->type == window->type && other->display == to) {
				return true;
			}
		}
	}
	return window->token == window->policy->keyguard.token ||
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
	struct display *refuge = list_first(&policy->displays, struct display, link);
	if (!refuge) {
		refuge = &policy->nowhere;
		refuge->bounds = display->bounds;
	}
	for (struct window *window; (window = find_stranded(policy, display, refuge));) {
		window_remove(window, REMOVAL_DISPLAY_REMOVED);
	}
	move_windows(policy, display, display->bounds, refuge);
	free(display);
}
