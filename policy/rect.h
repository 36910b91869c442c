/* Rectangles in screen coordinates. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

struct rect {
	int x, y, width, height;
};

/* Distances inward from the four edges. */
struct insets {
	int left, top, right, bottom;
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

static inline struct rect rect_inset(struct rect rect, struct insets by)
{
	return (struct rect){rect.x + by.left, rect.y + by.top,
	                     clamp((int64_t)rect.width - by.left - by.right, 0, INT32_MAX),
	                     clamp((int64_t)rect.height - by.top - by.bottom, 0, INT32_MAX)};
}
