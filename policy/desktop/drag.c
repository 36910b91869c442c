#include "policy/desktop/drag.h"

#include "policy/desktop/placement.h"
#include "policy/desktop/places.h"
#include "policy/frames/layout.h"
#include "policy/frames/reach.h"

enum {
	TEAR_OFF = 12, /* pixels that a drag goes before it takes a window out of its mode */
	SNAP_REACH = 4, /* pixels from the edge of a display */
};

static bool take_hold(struct contact *contact, struct window *window, uint32_t edges)
{
	enum window_mode mode = window->placement.mode;
	if (mode != MODE_NORMAL && (edges || mode == MODE_FULLSCREEN || window->policy->single)) {
		return false;
	}
	contact->window = window;
	contact->drag.active = true;
	contact->drag.edges = edges;
	contact->drag.x = contact->x;
	contact->drag.y = contact->y;
	contact->drag.frame = window->frame;
	return true;
}

bool drag_begin(struct contact *contact, uint32_t edges)
{
	struct window *window = contact->window;
	return take_hold(contact, window_is_caption(window) ? window->parent : window, edges);
}

static int distance(double from, double to)
{
	double length = to - from;
	if (length > -LIMIT_COORDINATE && length < LIMIT_COORDINATE) {
		return (int)length;
	}
	return length < 0 ? -LIMIT_COORDINATE : LIMIT_COORDINATE;
}

bool drag_carry(struct contact *contact, struct window *window, int x, int y)
{
	if (!take_hold(contact, window, 0)) {
		return false;
	}
	contact->drag.carries = true;
	if (window->placement.mode == MODE_NORMAL) {
		struct rect *frame = &contact->drag.frame;
		frame->x = distance(clamp(x, 0, frame->width), contact->x);
		frame->y = distance(clamp(y, 0, frame->height), contact->y);
		drag_follow(contact);
	}
	return true;
}

/* The window takes its old size again, and is still held at the same share of its width. */
static void tear_off(struct contact *contact)
{
	struct window *window = contact->window;
	struct rect *frame = &contact->drag.frame;
	int width = window->placement.placed ? window->placement.rect.width : frame->width;
	int height = window->placement.placed ? window->placement.rect.height : frame->height;
	int64_t grip = distance(frame->x, contact->drag.x);
	int64_t shift = frame->width > 0 ? grip - grip * width / frame->width : 0;
	*frame = (struct rect){frame->x + clamp(shift, -LIMIT_COORDINATE, LIMIT_COORDINATE), frame->y,
	                       width, height};
	placement_set_mode(window, MODE_NORMAL);
}

void drag_follow(struct contact *contact)
{
	struct window *window = contact->window;
	int dx = distance(contact->drag.x, contact->x), dy = distance(contact->drag.y, contact->y);
	enum window_mode mode = window->placement.mode;
	if (mode != MODE_NORMAL && mode != MODE_FULLSCREEN && !contact->drag.edges &&
	    !window->policy->single &&
	    (int64_t)dx * dx + (int64_t)dy * dy > (int64_t)TEAR_OFF * TEAR_OFF) {
		tear_off(contact);
	}
	placement_drag(window, contact->drag.edges, contact->drag.frame, dx, dy);
}

/* An edge that leads on to another display is only on the way there. */
static bool is_off_all_displays(struct policy *policy, double x, double y)
{
	list_each (display, &policy->displays, struct display, link) {
		if (rect_contains(display->bounds, x, y)) {
			return false;
		}
	}
	return true;
}

static enum window_mode mode_at(const struct window *window, double x, double y)
{
	struct policy *policy = window->policy;
	if (!rect_contains(window->display->bounds, x, y)) {
		return MODE_NORMAL;
	}
	if (is_off_all_displays(policy, x - SNAP_REACH, y)) {
		return MODE_LEFT_HALF;
	}
	if (is_off_all_displays(policy, x + SNAP_REACH, y)) {
		return MODE_RIGHT_HALF;
	}
	return is_off_all_displays(policy, x, y - SNAP_REACH) ? MODE_MAXIMIZED : MODE_NORMAL;
}

/* One that cannot shrink to its display goes to an edge so that its far side shows. */
static bool can_snap(const struct window *window)
{
	struct rect area = layout_area(window);
	return window_is_main(window) && !window_is_fixed(window) &&
	       rect_equal(reach_at_least(window, area), area) && window->placement.mode == MODE_NORMAL;
}

static void snap(const struct contact *contact)
{
	struct window *window = contact->window;
	enum window_mode mode = mode_at(window, contact->x, contact->y);
	if (mode != MODE_NORMAL) {
		/* It will come back to where the drag began, not to half off the display. */
		if (rect_holds(window->display->bounds, contact->drag.frame)) {
			placement_drag(window, 0, contact->drag.frame, 0, 0);
		}
		placement_set_mode(window, mode);
	}
}

void drag_end(struct contact *contact, bool dropped)
{
	struct window *window = contact->window;
	contact->drag.active = false;
	contact->drag.carries = false;
	placement_end_drag(window);
	if (contact->x == contact->drag.x && contact->y == contact->drag.y) {
		return;
	}
	/* One that is still in a mode has not been torn off, and is where it was. */
	bool loose = window->placement.mode == MODE_NORMAL;
	if (dropped && !contact->drag.edges && can_snap(window)) {
		snap(contact);
	}
	if (loose) {
		places_note(window, contact->drag.edges ? DEED_RESIZE : DEED_MOVE);
	}
}
