#include "policy/desktop/free_area.h"

#include <string.h>

#include "policy/desktop/placement.h"
#include "policy/frames/gravity.h"
#include "policy/frames/layout.h"
#include "policy/model/roster.h"
#include "policy/model/stack.h"
#include "util/count.h"

void free_area_enrol(struct window *window)
{
	roster_set(window, ROSTER_BARS, window_bar_kind(window) != BAR_NONE);
}

/* The edge that a window's gravity pulls its long side, or one that spans the display, to; or 0. */
static uint32_t edge_of(const struct window *window)
{
	uint32_t gravity = layout_gravity(window);
	bool across = window->params.width == MATCH_PARENT,
		 down = window->params.height == MATCH_PARENT;
	if (across != down ? across : window->frame.width >= window->frame.height) {
		gravity &= GRAVITY_FILL_VERTICAL;
		return gravity == GRAVITY_TOP ? EDGE_TOP : gravity == GRAVITY_BOTTOM ? EDGE_BOTTOM : 0;
	}
	gravity &= GRAVITY_FILL_HORIZONTAL;
	return gravity == GRAVITY_LEFT ? EDGE_LEFT : gravity == GRAVITY_RIGHT ? EDGE_RIGHT : 0;
}

/* From the edge of the display to the far side of the window, or of a panel's exclusive zone. */
static struct insets reach_of(const struct window *window)
{
	struct rect bounds = window->display->bounds, frame = window->frame;
	struct insets room = window->bar_room;
	int zone = window->params.zone;
	switch (zone ? window->params.zone_edge : edge_of(window)) {
	case EDGE_LEFT:
		return (struct insets){.left = zone ? room.left + zone : frame.x + frame.width - bounds.x};
	case EDGE_TOP:
		return (struct insets){.top = zone ? room.top + zone : frame.y + frame.height - bounds.y};
	case EDGE_RIGHT:
		return (struct insets){.right =
		                           zone ? room.right + zone : bounds.x + bounds.width - frame.x};
	case EDGE_BOTTOM:
		return (struct insets){.bottom =
		                           zone ? room.bottom + zone : bounds.y + bounds.height - frame.y};
	default:
		return (struct insets){0};
	}
}

static bool leaves_room(const struct display *display, struct insets taken)
{
	struct rect rest = rect_inset(display->bounds, taken);
	return rest.width > 0 && rest.height > 0;
}

/* A bar that is hidden for a while keeps its place, so that the windows beside it do too. */
static bool keeps_its_place(const struct window *bar)
{
	return window_visible(bar) || (bar->content.drawn && (bar->hidden_by == HIDDEN_BY_FULLSCREEN ||
	                                                      bar->hidden_by == HIDDEN_BY_KEYGUARD));
}

static void place_bar(struct window *bar, struct taken *taken)
{
	bar->bar_room = insets_max(layout_all_bars(taken->kept), taken->cutout);
	layout_update(bar);
	struct insets reach = reach_of(bar);
	enum bar_kind kind = window_bar_kind(bar);
	if (keeps_its_place(bar) && leaves_room(bar->display, insets_max(bar->bar_room, reach))) {
		taken->kept[kind] = insets_max(taken->kept[kind], reach);
		if (window_visible(bar)) {
			taken->shown[kind] = insets_max(taken->shown[kind], reach);
		}
	}
}

/* Each bar is placed in what those before it have left. Panels come last, the oldest first. */
static void place_bars(struct policy *policy, const struct display *display, struct taken *taken)
{
	static const uint32_t order[] = {TYPE_STATUS_BAR, TYPE_NAVIGATION_BAR, TYPE_SEARCH_BAR, 0};
	for (size_t i = 0; i < COUNT(order); i++) {
		roster_each (bar, policy, ROSTER_BARS) {
			if (bar->display == display && (bar->params.zone ? 0 : bar->params.type) == order[i]) {
				place_bar(bar, taken);
			}
		}
	}
}

static int keyboard_reach(struct policy *policy, const struct display *display)
{
	struct insets most = {0};
	roster_each (window, policy, ROSTER_INPUT_METHODS) {
		if (window->display == display && window->params.type == TYPE_INPUT_METHOD &&
		    window_visible(window) && leaves_room(display, reach_of(window))) {
			most = insets_max(most, reach_of(window));
		}
	}
	return most.bottom;
}

/* However wrong the setting is, half of each side is left. */
static struct insets cutout_of(const struct display *display)
{
	struct insets cutout = display->cutout;
	int across = display->bounds.width / 4, down = display->bounds.height / 4;
	return (struct insets){clamp(cutout.left, 0, across), clamp(cutout.top, 0, down),
	                       clamp(cutout.right, 0, across), clamp(cutout.bottom, 0, down)};
}

static void apply(struct policy *policy, struct display *display, const struct taken *taken)
{
	if (memcmp(taken, &display->taken, sizeof *taken) == 0) {
		return;
	}
	struct rect old_area = layout_free_area(display);
	display->taken = *taken;
	stack_each_from_top (window, policy) {
		if (window->display == display) {
			placement_follow_bars(window, old_area);
		}
	}
}

void free_area_settle(struct policy *policy)
{
	each_display (display, policy) {
		struct taken taken = {.keyboard = display->taken.keyboard, .cutout = cutout_of(display)};
		place_bars(policy, display, &taken);
		apply(policy, display, &taken);
		/* Only now is the keyboard in its place, which is clear of the bars. */
		taken.keyboard = keyboard_reach(policy, display);
		apply(policy, display, &taken);
	}
}
