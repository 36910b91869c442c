/* Rectangles in screen coordinates. */
#pragma once

#include <stdint.h>

struct rect {
	int x, y, width, height;
};

/* Distances inward from the four edges. */
struct insets {
	int left, top, right, bottom;
};

/* The numbers are xdg-shell's and layer-shell's. */
enum edge {
	EDGE_TOP = 1,
	EDGE_BOTTOM = 2,
	EDGE_LEFT = 4,
	EDGE_RIGHT = 8,
};

static inline int clamp(int64_t value, int low, int high)
{
	return value < low ? low : value > high ? high : (int)value;
}

static inline bool rect_equal(struct rect a, struct rect b)
{
	return a.x == b.x && a.y == b.y && a.width == b.width && a.height == b.height;
}

static inline bool rect_contains(struct rect rect, double x, double y)
{
	return x >= rect.x && x < rect.x + rect.width && y >= rect.y && y < rect.y + rect.height;
}

/* Empty if they share nothing. */
static inline struct rect rect_intersect(struct rect a, struct rect b)
{
	int left = a.x > b.x ? a.x : b.x, top = a.y > b.y ? a.y : b.y;
	int right = a.x + a.width < b.x + b.width ? a.x + a.width : b.x + b.width;
	int bottom = a.y + a.height < b.y + b.height ? a.y + a.height : b.y + b.height;
	return left < right && top < bottom ? (struct rect){left, top, right - left, bottom - top}
	                                    : (struct rect){0};
}

/* The smallest that holds both. An empty `b` adds nothing. */
static inline struct rect rect_around(struct rect a, struct rect b)
{
	int left = a.x < b.x ? a.x : b.x, top = a.y < b.y ? a.y : b.y;
	int right = a.x + a.width > b.x + b.width ? a.x + a.width : b.x + b.width;
	int bottom = a.y + a.height > b.y + b.height ? a.y + a.height : b.y + b.height;
	return b.width > 0 && b.height > 0 ? (struct rect){left, top, right - left, bottom - top} : a;
}

static inline bool rect_overlaps(struct rect a, struct rect b)
{
	return rect_intersect(a, b).width > 0;
}

static inline struct rect rect_inset(struct rect rect, struct insets by)
{
	return (struct rect){rect.x + by.left, rect.y + by.top,
	                     clamp((int64_t)rect.width - by.left - by.right, 0, INT32_MAX),
	                     clamp((int64_t)rect.height - by.top - by.bottom, 0, INT32_MAX)};
}

/* How far `inner` is from each edge of `outer`; negative where it sticks out. */
static inline struct insets rect_gaps(struct rect outer, struct rect inner)
{
	return (struct insets){inner.x - outer.x, inner.y - outer.y,
	                       outer.x + outer.width - inner.x - inner.width,
	                       outer.y + outer.height - inner.y - inner.height};
}

static inline bool rect_holds(struct rect outer, struct rect inner)
{
	return rect_equal(rect_intersect(outer, inner), inner);
}

static inline struct insets insets_max(struct insets a, struct insets b)
{
	return (struct insets){clamp(a.left, b.left, INT32_MAX), clamp(a.top, b.top, INT32_MAX),
	                       clamp(a.right, b.right, INT32_MAX),
	                       clamp(a.bottom, b.bottom, INT32_MAX)};
}
