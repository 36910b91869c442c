#include "policy/desktop/placement.h"

#include "policy/desktop/home.h"
#include "policy/desktop/misfit.h"
#include "policy/frames/gravity.h"
#include "policy/frames/layout.h"
#include "policy/frames/menu.h"
#include "policy/frames/reach.h"
#include "policy/model/change.h"
#include "policy/model/stack.h"
#include "policy/showing/visibility.h"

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
	bool fullscreen = window->placement.mode == MODE_FULLSCREEN;
	struct rect area = fullscreen ? layout_free_area(window->display) : layout_area(window);
	struct rect fitted = gravity_fit(0, frame, area);
	place(window, fitted);
	if (fitted.width != frame.width || fitted.height != frame.height) {
		ask_for_size(window);
	}
}

static bool has_position(const struct params *params)
{
	return params->gravity || params->x || params->y;
}

/* A plain window opens in the centre, or a step aside if it would hide its like exactly. */
static void place_first(struct window *window)
{
	struct rect area = layout_area(window);
	/* One that was an overlay until now has yet to draw the size that it asks for. */
	struct rect size = {
		.width = window->params.width > 0 ? window->params.width : window->content.width,
		.height = window->params.height > 0 ? window->params.height : window->content.height,
	};
	struct rect frame = gravity_apply(0, size, area);
	const struct window *below = stack_below(window);
	const struct token *activity = below ? window_activity(below) : NULL;
	const struct window *other = activity && activity != window->token ? activity->main : NULL;
	if (other && other->frame.width == size.width && other->frame.height == size.height) {
		struct rect aside = other->frame;
		aside.x += PLACEMENT_CASCADE;
		aside.y += PLACEMENT_CASCADE;
		if (rect_equal(aside, gravity_fit(0, aside, area))) {
			frame = aside;
		}
	}
	place_inside(window, frame);
}

/* LibreOffice takes its old size when it goes from maximized to snapped, until it is told again. */
static bool strays_from_mode(const struct window *window)
{
	return window->plain && window->placement.mode != MODE_FULLSCREEN &&
	       (window->content.width != window->asked_width ||
	        window->content.height != window->asked_height);
}

void placement_follow_content(struct window *window, bool changed)
{
	struct placement *placement = &window->placement;
	window->answered = window->content.drawn && !window->content.lagging;
	if (window->answered) {
		misfit_note_answer(window, changed);
	}
	if (placement->mode == MODE_NORMAL && window->content.drawn) {
		/* To go on asking would undo a size that the client chooses later. */
		if (window->answered && (changed || !placement->placed)) {
			placement->asking = placement->resizing;
		}
		if (window->plain && !placement->placed && !placement->asking && window_is_main(window) &&
		    !has_position(&window->params)) {
			place_first(window);
		}
	} else if (changed && window->answered && strays_from_mode(window)) {
		change_mark(window->policy, &window->change, CHANGE_CONFIGURE);
	}
	layout_update(window);
}

struct rect placement_normal_frame(const struct window *window)
{
	const struct placement *placement = &window->placement;
	bool elsewhere = placement->mode != MODE_NORMAL || placement->asking;
	return elsewhere && placement->placed ? placement->rect : window->frame;
}

static void enter_mode(struct window *window, enum window_mode mode)
{
	struct placement *placement = &window->placement;
	bool has_own_size = window->plain && window->content.drawn;
	if (placement->mode == MODE_NORMAL &&
	    (placement->placed || (has_own_size && !placement->asking))) {
		place(window, reach_place_of(window, layout_area(window)));
		ask_for_size(window);
	}
	/* One that has never had a size of its own is left to choose one. */
	placement->asking = placement->placed || (has_own_size && mode == MODE_NORMAL);
	placement->windowed = placement->mode;
	placement->mode = mode;
}

void placement_set_mode(struct window *window, enum window_mode mode)
{
	struct placement *placement = &window->placement;
	if (change_removed(&window->change)) {
		return;
	}
	change_mark(window->policy, &window->change, CHANGE_CONFIGURE);
	bool fills = (window->token->main == window && window->token->pin.by == PIN_NONE) ||
	             window->params.type == TYPE_APPLICATION_STARTING;
	if (window->policy->single && fills && mode != MODE_FULLSCREEN) {
		mode = MODE_MAXIMIZED;
	}
	if (type_class(window->params.type) != CLASS_APPLICATION || mode == placement->mode) {
		return;
	}
	if (placement->mode != MODE_FULLSCREEN && (mode == MODE_LEFT_HALF || mode == MODE_RIGHT_HALF)) {
		home_forget(window);
	}
	enter_mode(window, mode);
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
	if (edges & EDGE_TOP) {
		int above = rect.y - layout_area(window).y;
		dy = clamp(dy, above > 0 ? -above : 0, LIMIT_COORDINATE);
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

/* One that is not wholly on the display is parked there, or follows the pointer. */
static struct rect clear_of_bars(const struct window *menu, struct rect frame)
{
	struct rect fitted = gravity_fit(0, frame, menu_area(menu, frame.x, frame.y));
	bool fits = fitted.width == frame.width && fitted.height == frame.height;
	return fits && rect_holds(menu->display->bounds, frame) ? fitted : frame;
}

void placement_put(struct window *window, struct rect frame)
{
	if (window->content.drawn) {
		home_forget(window);
	}
	window->placement.chosen = true;
	follow_centre(window, frame);
	if (window->unmanaged) {
		place(window,
		      window->owner && window->owner->fit.width ? frame : clear_of_bars(window, frame));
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
	rect.y = clamp(rect.y, reach_top(rect.height, layout_area(window)), INT32_MAX);
	place(window, rect);
}

bool placement_is_too_large(const struct window *window)
{
	struct rect area = layout_area(window);
	return window->frame.width > area.width || window->frame.height > area.height;
}

void placement_drag(struct window *window, uint32_t edges, struct rect from, int dx, int dy)
{
	if (window->placement.mode == MODE_NORMAL && (dx || dy)) {
		home_forget(window);
	}
	dx = clamp(dx, -LIMIT_COORDINATE, LIMIT_COORDINATE);
	dy = clamp(dy, -LIMIT_COORDINATE, LIMIT_COORDINATE);
	if (window->placement.mode == MODE_NORMAL && edges) {
		resize(window, edges, from, dx, dy);
	} else if (window->placement.mode == MODE_NORMAL) {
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
	const struct placement *placement = &window->placement;
	struct rect area = layout_free_area(window->display);
	if (placement->placed && !window->unmanaged && rect_holds(old_area, placement->rect) &&
	    !rect_holds(area, placement->rect)) {
		place_inside(window, placement_normal_frame(window));
	}
	layout_update(window);
}

void placement_set_display(struct window *window, struct display *display, struct rect old_bounds)
{
	layout_set_display(window, display);
	if (window->placement.placed) {
		struct rect rect = placement_normal_frame(window);
		rect.x += display->bounds.x - old_bounds.x;
		rect.y += display->bounds.y - old_bounds.y;
		place_inside(window, rect);
	}
	layout_update(window);
}

void placement_hold_large_dialog(struct window *window, struct rect old_bounds,
                                 const struct display *display)
{
	struct rect room = layout_free_area(display), frame = window->frame;
	if (window->plain && window->content.drawn && !window_is_main(window) &&
	    !window->placement.placed && !window->placement.asking &&
	    window->placement.mode == MODE_NORMAL &&
	    (frame.width > room.width || frame.height > room.height)) {
		place(window, reach_place_of(window, old_bounds));
	}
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

void placement_send_to(struct window *window, struct display *display)
{
	if (!change_removed(&window->change) && may_go_to(window, display)) {
		home_forget(window);
		placement_set_display(window, display, window->display->bounds);
	}
}

void placement_fill_display(struct window *window, struct display *display)
{
	if (window->placement.mode == MODE_FULLSCREEN) {
		placement_send_to(window, display);
	}
}

static int side_for(int wanted, int own, int room)
{
	return wanted == MATCH_PARENT ? room : wanted == WRAP_CONTENT ? own : wanted;
}

void placement_suggest_size(struct window *window, int width, int height)
{
	struct rect area = layout_area(window), frame = placement_normal_frame(window);
	bool drawn = window->content.drawn;
	frame.width = side_for(width, drawn ? frame.width : 0, area.width);
	frame.height = side_for(height, drawn ? frame.height : 0, area.height);
	struct rect size = {.width = frame.width, .height = frame.height};
	bool is_new = !drawn || (window->change.what & CHANGE_ADDED);
	home_forget(window);
	place_inside(window, is_new ? gravity_apply(0, size, area) : frame);
	window->placement.gravity = is_new ? 0 : window->placement.gravity;
	ask_for_size(window);
	layout_update(window);
}

static uint32_t anchor_of(uint32_t gravity, uint32_t axis)
{
	return gravity_fills(gravity, axis) ? 0 : gravity & axis;
}

void placement_suggest_position(struct window *window, uint32_t gravity, int x, int y)
{
	struct rect own = placement_normal_frame(window);
	if (window->plain && !window->content.drawn && !window->placement.asking) {
		return;
	}
	gravity = gravity_resolve(gravity, window->params.rtl);
	struct rect frame =
		gravity_apply(gravity, (struct rect){x, y, own.width, own.height}, layout_area(window));
	home_forget(window);
	place_inside(window, frame);
	if (frame.width != own.width || frame.height != own.height) {
		ask_for_size(window);
	}
	/* A video in a corner stays there as its size changes. */
	window->placement.gravity =
		anchor_of(gravity, GRAVITY_FILL_HORIZONTAL) | anchor_of(gravity, GRAVITY_FILL_VERTICAL);
	layout_update(window);
}

void placement_withdraw(struct window *window)
{
	window->placement.placed = false;
	window->placement.resized = false;
	window->placement.asking = false;
	layout_update(window);
}
