#include "policy/frames/reach.h"

#include "policy/frames/gravity.h"

static int smaller(int a, int b)
{
	return a < b ? a : b;
}

static int larger(int a, int b)
{
	return a > b ? a : b;
}

/* One axis. A frame that is smaller than what it was given keeps the end that is in view. */
static int slide(int start, int size, int area_start, int area_size, int given_start,
                 int given_size)
{
	int flush = given_start + given_size - size;
	int lowest = smaller(area_start, larger(given_start, flush));
	int highest = larger(area_start + area_size - size, smaller(given_start, flush));
	return larger(smaller(start, highest), lowest);
}

struct rect reach_slide(struct rect frame, struct rect area, struct rect given)
{
	frame.x = slide(frame.x, frame.width, area.x, area.width, given.x, given.width);
	frame.y = slide(frame.y, frame.height, area.y, area.height, given.y, given.height);
	frame.y = larger(frame.y, reach_top(frame.height, area));
	return frame;
}

int reach_top(int height, struct rect area)
{
	return area.y + smaller(area.height - height, 0);
}

struct rect reach_at_least(const struct window *window, struct rect size)
{
	if (window->plain) {
		size.width = larger(size.width, smaller(window->content.min_width, LIMIT_COORDINATE));
		size.height = larger(size.height, smaller(window->content.min_height, LIMIT_COORDINATE));
	}
	return size;
}

struct rect reach_place_of(const struct window *window, struct rect area)
{
	const struct placement *placement = &window->placement;
	if (placement->mode != MODE_NORMAL || placement->asking) {
		return placement->rect;
	}
	struct rect frame = window->frame;
	struct rect room = placement->placed ? rect_around(area, placement->rect) : area;
	frame.width = clamp(room.x + room.width - frame.x, 0, frame.width);
	frame.height = clamp(room.y + room.height - frame.y, 0, frame.height);
	return gravity_fit(0, frame, room);
}
