#include "policy/frames/fit.h"

#include <stdlib.h>

#include "policy/frames/gravity.h"
#include "policy/model/roster.h"

#define UNSCALED ((struct fit){0})

static bool applies_to(const struct window *window)
{
	return window->policy->single && window_activity(window) && !window->parent &&
	       !window->package->trusted && !window_has_pin(window) && !(window->flags & FLAG_SCALED);
}

static int scale(int64_t length, int64_t to, int64_t from)
{
	return clamp((length * to + from / 2) / from, -LIMIT_COORDINATE, LIMIT_COORDINATE);
}

/* The largest of this shape in the middle of the area. A shape that is a pixel off fills it. */
static struct rect largest_within(struct rect area, int width, int height)
{
	int64_t wider = (int64_t)width * area.height - (int64_t)height * area.width;
	if (llabs(wider) <= (area.width > area.height ? area.width : area.height)) {
		return area;
	}
	struct rect size = {
		.width = clamp(scale(width, area.height, height), 1, area.width),
		.height = clamp(scale(height, area.width, width), 1, area.height),
	};
	return gravity_apply(0, size, area);
}

static int most(int max, int min)
{
	return max > 0 ? clamp(max, min, LIMIT_COORDINATE) : LIMIT_COORDINATE;
}

/* The size nearest to the area's that the client allows: with the area's shape, if it can be. */
static struct rect size_to_ask(const struct content *content, struct rect area)
{
	int min_width = clamp(content->min_width, 1, LIMIT_COORDINATE);
	int min_height = clamp(content->min_height, 1, LIMIT_COORDINATE);
	int max_width = most(content->max_width, min_width);
	int max_height = most(content->max_height, min_height);
	struct rect size = area;
	if (size.width > max_width || size.height > max_height) {
		size.width = (int)earlier(max_width, scale(max_height, area.width, area.height));
		size.height = (int)earlier(max_height, scale(max_width, area.height, area.width));
	}
	if (size.width < min_width || size.height < min_height) {
		size.width = scale(min_height, area.width, area.height);
		size.height = scale(min_width, area.height, area.width);
	}
	return (struct rect){.width = clamp(size.width, min_width, max_width),
	                     .height = clamp(size.height, min_height, max_height)};
}

/* One that is only slow is shown as if it had the size already, so that its scale changes once. */
static struct fit fill(const struct window *window, struct rect area, struct layout *layout)
{
	const struct content *content = &window->content;
	struct rect asked = size_to_ask(content, area);
	bool own = window->misfit.refuses && content->width > 0 && content->height > 0;
	int width = own ? content->width : asked.width, height = own ? content->height : asked.height;
	*layout = (struct layout){area, asked.width, asked.height};
	struct rect box = largest_within((struct rect){0, 0, area.width, area.height}, width, height);
	return width == area.width && height == area.height ? UNSCALED
	                                                    : (struct fit){width, height, box};
}

static struct fit shrink(const struct window *window, struct rect area, struct layout *layout)
{
	const struct content *content = &window->content;
	bool stays_large = window->misfit.refuses || !layout->asked_width || !layout->asked_height ||
	                   content->min_width > area.width || content->min_height > area.height;
	if (stays_large && content->drawn && content->width > 0 && content->height > 0 &&
	    (content->width > area.width || content->height > area.height)) {
		layout->frame = largest_within(area, content->width, content->height);
		return (struct fit){content->width,
		                    content->height,
		                    {.width = layout->frame.width, .height = layout->frame.height}};
	}
	return UNSCALED;
}

/* A menu that places itself does so as if the window that it is for were not scaled. */
static struct fit follow_owner(const struct window *window, struct rect area, struct layout *layout)
{
	const struct window *owner = window->owner;
	while (owner && owner->unmanaged) {
		owner = owner->owner;
	}
	struct rect own = layout->frame;
	if (!owner || !owner->fit.width || !window->placement.placed || !own.width || !own.height) {
		return UNSCALED;
	}
	const struct fit *fit = &owner->fit;
	struct rect from = owner->frame;
	struct rect size = {
		.width = clamp(scale(own.width, fit->box.width, fit->width), 1, LIMIT_COORDINATE),
		.height = clamp(scale(own.height, fit->box.height, fit->height), 1, LIMIT_COORDINATE),
	};
	if (size.width > area.width || size.height > area.height) {
		size = largest_within(area, own.width, own.height);
	}
	size.x = from.x + fit->box.x + scale(own.x - from.x, fit->box.width, fit->width);
	size.y = from.y + fit->box.y + scale(own.y - from.y, fit->box.height, fit->height);
	layout->frame = gravity_fit(0, size, area);
	return (struct fit){own.width, own.height, {.width = size.width, .height = size.height}};
}

struct fit fit_apply(const struct window *window, struct rect area, struct layout *layout)
{
	enum window_mode mode = window->placement.mode;
	if (!applies_to(window) || area.width <= 0 || area.height <= 0) {
		return UNSCALED;
	}
	if (window->unmanaged) {
		return follow_owner(window, area, layout);
	}
	if (mode == MODE_MAXIMIZED || mode == MODE_FULLSCREEN) {
		return fill(window, area, layout);
	}
	return mode == MODE_NORMAL ? shrink(window, area, layout) : UNSCALED;
}

bool fit_is_amiss(const struct window *window)
{
	const struct content *content = &window->content;
	return applies_to(window) && !window->unmanaged && content->drawn &&
	       ((window->asked_width && window->asked_width != content->width) ||
	        (window->asked_height && window->asked_height != content->height));
}

void fit_enrol(struct window *window)
{
	if (roster_set(window, ROSTER_MISFITS, !window->misfit.refuses && fit_is_amiss(window))) {
		window->misfit.due = 0;
	}
}
