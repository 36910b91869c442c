#include "policy/windows/display.h"

#include <stdio.h>
#include <stdlib.h>

#include "policy/desktop/home.h"
#include "policy/desktop/placement.h"
#include "policy/model/change.h"
#include "policy/model/stack.h"
#include "policy/showing/motion.h"
#include "policy/showing/power.h"
#include "policy/windows/window.h"

/*
 * A presentation or keyguard was made for its display, and a singleton may find its place taken.
 * The shell's would take the place of the one that the shell is making for a new display.
 */
static bool cannot_move(const struct window *window, const struct display *to)
{
	return stack_find_singleton(window->policy, window->type, to) ||
	       ((window->type->traits & SINGLETON) && window->client->package->trusted) ||
	       window->token == window->policy->keyguard.token ||
	       (window->type->traits & (NEEDS_PUBLIC_DISPLAY | NEEDS_PRIVATE_DISPLAY));
}

static void move_window(struct window *window, struct rect old_bounds, struct display *to)
{
	struct recollection old = home_recall(window, to);
	if (old.placed) {
		placement_return(window, to, old.frame, old.fits);
	} else {
		placement_set_display(window, to, old_bounds);
	}
}

/* Sub-windows go first: one that its parent has carried along would miss its own move. */
static void move_family(struct window *window, struct rect old_bounds, struct display *to)
{
	list_each (child, &window->children, struct window, sibling_link) {
		move_window(child, old_bounds, to);
	}
	move_window(window, old_bounds, to);
}

static void move_windows(struct policy *policy, struct display *from, struct rect old_bounds,
                         struct display *to)
{
	stack_each_from_top (window, policy) {
		if (window->display == from) {
			placement_hold_large_dialog(window, old_bounds, to);
			home_note(window, old_bounds);
		}
	}
	stack_each_from_top (window, policy) {
		if (window->display == from && !window->parent) {
			move_family(window, old_bounds, to);
		}
	}
}

static void call_windows_home(struct policy *policy, struct display *display)
{
	stack_each_from_top (window, policy) {
		if (window->parent || !home_is_on(window, display)) {
			continue;
		}
		if (cannot_move(window, display)) {
			home_forget(window);
		} else {
			move_family(window, window->display->bounds, display);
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

/* The public displays come first, and each kind by turns. */
static struct list *place_for(struct policy *policy, const struct display *display)
{
	list_each_reverse (other, &policy->displays, struct display, link) {
		if (other->private == display->private ? other->turn <= display->turn : display->private) {
			return &other->link;
		}
	}
	return &policy->displays;
}

static struct display *add(struct policy *policy, const char *name, struct rect bounds,
                           bool private)
{
	struct display *display = calloc(1, sizeof *display);
	if (!display) {
		return NULL;
	}
	snprintf(display->name, sizeof display->name, "%s", name);
	display->turn = home_turn_of(policy, display->name);
	display->bounds = bounds;
	display->private = private;
	/* Or no input would wake the others. Besides, many a monitor replugs itself as it dozes off. */
	display->off = power_is_dozing(policy);
	list_insert_after(place_for(policy, display), &display->link);
	if (private) {
		follow_fences(policy);
	} else {
		call_windows_home(policy, display);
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

void display_set_cutout(struct display *display, struct insets cutout)
{
	display->cutout = cutout;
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
