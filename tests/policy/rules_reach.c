/* The invariants by which every app's window can be reached. */
#include "policy/frames/gravity.h"
#include "policy/frames/layout.h"
#include "tests/policy/rules.h"

/* What holds for one axis of a window. */
struct axis {
	int start, size; /* of the frame */
	int area_start, area_size;
	int room_start, room_size; /* the area, and as much beyond it as the window was put */
	int drawn, least, asked;
};

static const char *check_normal(const struct window *window, struct axis axis)
{
	REQUIRE(!window->plain || axis.size == axis.drawn, "a plain window's frame is what it draws");
	if (window->placement.asking) {
		return NULL;
	}
	if (axis.size <= axis.room_size) {
		REQUIRE(axis.start >= axis.room_start &&
		            axis.start + axis.size <= axis.room_start + axis.room_size,
		        "a window is no further off its display than it was put");
		return NULL;
	}
	REQUIRE(axis.start == axis.room_start, "a window that is too large shows its top left");
	int smallest = clamp(axis.least, axis.room_size, LIMIT_COORDINATE);
	REQUIRE(!window->plain || axis.size <= smallest || axis.asked == smallest ||
	            (window->flags & FLAG_SCALED),
	        "a window that is too large is asked to shrink as far as it can");
	return NULL;
}

static const char *check_in_mode(const struct window *window, struct axis axis, int part)
{
	REQUIRE(axis.asked == clamp(axis.least, part, LIMIT_COORDINATE) ||
	            (window->flags & FLAG_SCALED),
	        "a window in a mode is asked for its part of the area, or the least that it can draw");
	REQUIRE(!window->answered || axis.size == axis.drawn || (window->flags & FLAG_SCALED),
	        "once its client has answered, a frame is what that draws");
	int slack = axis.area_size - axis.size, offset = axis.start - axis.area_start;
	REQUIRE(slack >= 0 ? offset >= 0 && offset <= slack : offset <= 0 && offset >= slack,
	        "a window in a mode lies within its area, or else covers it");
	return NULL;
}

static const char *check_position(const struct window *window, struct rect area)
{
	const struct placement *placement = &window->placement;
	struct rect frame = window->frame;
	struct rect put = gravity_apply(
		placement->gravity, (struct rect){0, 0, frame.width, frame.height}, placement->rect);
	bool as_put = put.y >= area.y && (rect_holds(area, put) || rect_equal(put, placement->rect));
	REQUIRE(!placement->placed || !(as_put || placement->asking) || rect_equal(frame, put),
	        "an app's window stays where the user put it");
	REQUIRE(placement->asking || frame.y >= area.y ||
	            frame.y + frame.height >= area.y + area.height,
	        "a top edge is out of view only so that the bottom edge shows");
	return NULL;
}

const char *check_reach(const struct window *window)
{
	const struct placement *placement = &window->placement;
	const struct content *content = &window->content;
	enum window_mode mode = placement->mode;
	bool panned = window->cursor_bottom > 0 && window->display->taken.keyboard > 0;
	bool ruled = window->plain || (placement->placed && mode == MODE_NORMAL);
	if (!window_activity(window) || window->parent || window->unmanaged || !ruled || panned ||
	    (window_is_held(window) && window_is_main(window)) || !content->drawn ||
	    mode == MODE_FULLSCREEN || window->fit.width ||
	    (window->policy->single && mode == MODE_MAXIMIZED)) {
		return NULL;
	}
	struct rect frame = window->frame, area = layout_area(window);
	struct rect put = placement->placed ? placement->rect : area;
	struct rect room = rect_around(area, put);
	struct axis across = {frame.x,
	                      frame.width,
	                      area.x,
	                      area.width,
	                      room.x,
	                      room.width,
	                      content->width,
	                      content->min_width,
	                      window->asked_width};
	struct axis down = {frame.y,
	                    frame.height,
	                    area.y,
	                    area.height,
	                    room.y,
	                    room.height,
	                    content->height,
	                    content->min_height,
	                    window->asked_height};
	const char *broken = NULL;
	if (mode != MODE_NORMAL) {
		int width =
			mode == MODE_MAXIMIZED ? area.width : (area.width + (mode == MODE_RIGHT_HALF)) / 2;
		broken = check_in_mode(window, across, width);
		return broken ? broken : check_in_mode(window, down, area.height);
	}
	broken = check_position(window, area);
	/* A frame of no size has no place to speak of. */
	if (!broken && put.width > 0 && put.height > 0) {
		broken = check_normal(window, across);
		broken = broken ? broken : check_normal(window, down);
	}
	return broken;
}
