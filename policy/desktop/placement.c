#include "policy/desktop/placement.h"

#include "policy/desktop/home.h"
#include "policy/frames/gravity.h"
#include "policy/frames/layout.h"
#include "policy/model/change.h"
#include "policy/model/stack.h"
#include "policy/showing/visibility.h"

enum {
	CASCADE_STEP = 32
};

static void place(struct window *window, struct rect rect)
{
	rect.x = clamp(rect.x, -LIMIT_COORDINATE, LIMIT_COORDINATE);
	rect.y = clamp(rect.y, -LIMIT_COORDINATE, LIMIT_COORDINATE);
	window->placement.placed = true;
	window->placement.rect = rect;
	window->placement.gravity = GRAVITY_LEFT | GRAVITY_TOP;
}

static void ask_for_size(struct window *window)
{
	window->placement.resized = true;
	window->placement.asking = true;
}

/* Places a frame inside the display, and asks for a smaller size if it takes that. */
static void place_inside(struct window *window, struct rect frame)
{
	struct rect fitted = gravity_fit(0, frame, layout_area(window));
	place(window, fitted);
	if (fitted.width != frame.width || fitted.height != frame.height) {
		ask_for_size(window);
	}
}

/* A plain window opens in the centre, or a step aside if it would hide its like exactly. */
static void place_first(struct window *window)
{
	struct rect area = layout_area(window);
	struct rect size = {.width = window->content.width, .height = window->content.height};
	struct rect frame = gravity_apply(0, size, area);
	const struct window *below = stack_below(window);
	const struct token *activity = below ? window_activity(below) : NULL;
	const struct window *other = activity && activity != window->token ? activity->main : NULL;
	if (other && other->frame.width == size.width && other->frame.height == size.height) {
		struct rect aside = other->frame;
		aside.x += CASCADE_STEP;
		aside.y += CASCADE_STEP;
		if (rect_equal(aside, gravity_fit(0, aside, area))) {
			frame = aside;
		}
	}
	place_inside(window, frame);
}

void placement_content_changed(struct window *window)
{
	struct placement *placement = &window->placement;
	if (placement->mode == MODE_NORMAL && window->content.drawn) {
		/* The client has answered. To go on asking would undo a size that it chooses later. */
		placement->asking = placement->resizing;
		if (window->plain && !placement->placed && window->token->main == window) {
			place_first(window);
		}
	}
	layout_update(window);
}

void placement_set_mode(struct window *window, enum window_mode mode)
{
	struct placement *placement = &window->placement;
	if (change_removed(&window->change)) {
		return;
	}
	change_mark(window->policy, &window->change, CHANGE_CONFIGURE);
	bool fills = window->token->main == window || window->params.type == TYPE_APPLICATION_STARTING;
	if (window->policy->single && fills && mode != MODE_FULLSCREEN) {
		mode = MODE_MAXIMIZED;
	}
	if (type_class(window->params.type) != CLASS_APPLICATION || mode == placement->mode) {
		return;
	}
	if (placement->mode != MODE_FULLSCREEN && (mode == MODE_LEFT_HALF || mode == MODE_RIGHT_HALF)) {
		home_forget(window);
	}
	placement->windowed = placement->mode;
	if (placement->mode == MODE_NORMAL && placement->placed) {
		place(window, window->frame);
		ask_for_size(window);
	}
	placement->mode = mode;
	list_each (child, &window->children, struct window, sibling_link) {
		if (window_is_caption(child)) {
			change_mark(window->policy, &child->change, CHANGE_CONFIGURE);
		}
	}
	layout_update(window);
	visibility_update(window);
}

void placement_request(struct window *window, enum window_mode mode, bool on)
{
	struct placement *placement = &window->placement;
	enum window_mode next = placement->mode;
	if (placement->mode == MODE_FULLSCREEN && mode != MODE_FULLSCREEN) {
		placement->windowed = on ? mode : MODE_NORMAL;
	} else if (on) {
		next = mode;
	} else if (placement->mode == mode) {
		next = mode == MODE_FULLSCREEN ? placement->windowed : MODE_NORMAL;
	}
	placement_set_mode(window, next);
}

/* Moves one end of a span, within the client's bounds for its size. */
static void stretch(int *start, int *size, bool at_start, int distance, int min, int max)
{
	int wanted =
		clamp(at_start ? *size - distance : *size + distance, clamp(min, 1, LIMIT_COORDINATE),
	          max > 0 ? clamp(max, 1, LIMIT_COORDINATE) : LIMIT_COORDINATE);
	if (at_start) {
		*start += *size - wanted;
	}
	*size = wanted;
}

static void resize(struct window *window, uint32_t edges, struct rect rect, int dx, int dy)
{
	const struct content *content = &window->content;
	if (edges & (EDGE_LEFT | EDGE_RIGHT)) {
		stretch(&rect.x, &rect.width, edges & EDGE_LEFT, dx, content->min_width,
		        content->max_width);
	}
	if (edges & (EDGE_TOP | EDGE_BOTTOM)) {
		stretch(&rect.y, &rect.height, edges & EDGE_TOP, dy, content->min_height,
		        content->max_height);
	}
	place(window, rect);
	ask_for_size(window);
	/* The client may lag or round the size. The edges that are not held stay put regardless. */
	window->placement.gravity = (edges & EDGE_LEFT ? GRAVITY_RIGHT : GRAVITY_LEFT) |
	                            (edges & EDGE_TOP ? GRAVITY_BOTTOM : GRAVITY_TOP);
	window->placement.resizing = true;
}

/* A singleton or a presentation was admitted to one display, and might not be to another. */
static bool may_go_to(const struct window *window, const struct display *display)
{
	return display != window->display && !display->private && !window->parent &&
	       window->token != window->policy->keyguard.token &&
	       !(window->type->traits & (SINGLETON | NEEDS_PUBLIC_DISPLAY | NEEDS_PRIVATE_DISPLAY));
}

static void follow_centre(struct window *window, struct rect rect)
{
	list_each (display, &window->policy->displays, struct display, link) {
		if (may_go_to(window, display) &&
		    rect_contains(display->bounds, rect.x + rect.width / 2.0, rect.y + rect.height / 2.0)) {
			layout_set_display(window, display);
		}
	}
}

void placement_put(struct window *window, struct rect frame)
{
	if (window->content.drawn) {
		home_forget(window);
	}
	follow_centre(window, frame);
	if (window->unmanaged) {
		place(window, frame);
	} else {
		place_inside(window, frame);
	}
	layout_update(window);
}

void placement_stop_asking(struct window *window)
{
	window->placement.asking = false;
	layout_update(window);
}

static void move(struct window *window, struct rect rect, int dx, int dy)
{
	rect.x += dx;
	rect.y += dy;
	follow_centre(window, rect);
	/* The top edge is what a window is held by, so it stays within reach. */
	struct rect area = layout_area(window);
	if (rect.y < area.y) {
		rect.y = area.y;
	}
	place(window, rect);
}

void placement_drag(struct window *window, uint32_t edges, struct rect from, int dx, int dy)
{
	if (window->placement.mode != MODE_NORMAL) {
		return;
	}
	if (dx || dy) {
		home_forget(window);
	}
	dx = clamp(dx, -LIMIT_COORDINATE, LIMIT_COORDINATE);
	dy = clamp(dy, -LIMIT_COORDINATE, LIMIT_COORDINATE);
	if (edges) {
		resize(window, edges, from, dx, dy);
	} else {
		move(window, from, dx, dy);
	}
	layout_update(window);
}

void placement_end_drag(struct window *window)
{
	if (window->placement.resizing) {
		window->placement.resizing = false;
		change_mark(window->policy, &window->change, CHANGE_CONFIGURE);
	}
}

void placement_follow_bars(struct window *window, struct rect old_area)
{
	if (window->placement.placed && window->placement.mode == MODE_NORMAL && !window->unmanaged &&
	    rect_holds(old_area, window->frame) &&
	    !rect_holds(layout_free_area(window->display), window->frame)) {
		place_inside(window, window->frame);
	}
	layout_update(window);
}

void placement_set_display(struct window *window, struct display *display, struct rect old_bounds)
{
	layout_set_display(window, display);
	if (window->placement.placed) {
		struct rect rect =
			window->placement.mode == MODE_NORMAL ? window->frame : window->placement.rect;
		rect.x += display->bounds.x - old_bounds.x;
		rect.y += display->bounds.y - old_bounds.y;
		place_inside(window, rect);
	}
	layout_update(window);
}

void placement_return(struct window *window, struct display *display, struct rect frame, bool fits)
{
	struct placement *placement = &window->placement;
	bool shrunk = placement->rect.width != frame.width || placement->rect.height != frame.height;
	layout_set_display(window, display);
	if (placement->resized && shrunk) {
		ask_for_size(window);
	}
	if (fits) {
		place(window, frame);
	} else {
		place_inside(window, frame);
	}
	layout_update(window);
}

void placement_fill_display(struct window *window, struct display *display)
{
	if (window->placement.mode == MODE_FULLSCREEN && !change_removed(&window->change) &&
	    may_go_to(window, display)) {
		home_forget(window);
		placement_set_display(window, display, window->display->bounds);
	}
}
