#include "policy/layout.h"

#include "policy/change.h"
#include "policy/gravity.h"

/* A frame, and the size that the client should draw at for it. */
struct layout {
	struct rect frame;
	int asked_width, asked_height;
};

struct rect layout_area(const struct window *window)
{
	return window->display->bounds;
}

/* The window that this one is placed against, or NULL if that is the display. */
static const struct window *anchor_of(const struct window *window)
{
	if (window->parent && !(window->type->traits & PLACED_AS_DIALOG)) {
		return window->parent;
	}
	const struct token *activity = window_activity(window);
	if (!activity || activity->main == window || window->params.type == TYPE_APPLICATION_STARTING) {
		return NULL;
	}
	return activity->main;
}

static struct rect container_of(const struct window *window)
{
	const struct window *anchor = anchor_of(window);
	return anchor && !(window->flags & FLAG_LAYOUT_IN_SCREEN) ? anchor->frame : layout_area(window);
}

static int size_of(int wanted, bool drawn, int measured, int room)
{
	if (wanted == WRAP_CONTENT && drawn) {
		return measured;
	}
	return wanted < 0 ? room : clamp(wanted, 0, LIMIT_COORDINATE);
}

static int offset_of(int position, int margin, int room)
{
	int64_t sum = (int64_t)position * FRACTION_ONE + (int64_t)margin * room;
	return clamp(sum / FRACTION_ONE, -LIMIT_COORDINATE, LIMIT_COORDINATE);
}

/* A toast may cover a quarter of the display. It loses height first, as its text runs sideways. */
static void limit_toast(const struct window *window, uint32_t *gravity, struct rect *wanted)
{
	struct rect bounds = window->display->bounds;
	if (gravity_fills(*gravity, GRAVITY_FILL_HORIZONTAL)) {
		wanted->width = bounds.width;
	}
	if (gravity_fills(*gravity, GRAVITY_FILL_VERTICAL)) {
		wanted->height = bounds.height;
		*gravity &= ~(uint32_t)GRAVITY_FILL_VERTICAL;
	}
	wanted->width = clamp(wanted->width, 0, bounds.width);
	if (wanted->width > 0) {
		int64_t quarter = (int64_t)bounds.width * bounds.height / 4;
		wanted->height = clamp(quarter / wanted->width, 0, wanted->height);
	}
}

static struct rect fit(const struct window *window, uint32_t gravity, struct rect frame)
{
	if (window->parent && window->parent->params.type == TYPE_TOAST) {
		return gravity_fit(0, frame, window->parent->frame);
	}
	if ((window->flags & FLAG_LAYOUT_NO_LIMITS) && !(window->type->traits & ALWAYS_FITS)) {
		return frame;
	}
	return gravity_fit(gravity, frame, layout_area(window));
}

static struct layout from_params(const struct window *window)
{
	const struct params *params = &window->params;
	const struct content *content = &window->content;
	struct rect container = rect_inset(container_of(window), params->clearance);
	uint32_t gravity = gravity_resolve(params->gravity, params->rtl);
	struct rect wanted = {
		.x = offset_of(params->x, params->horizontal_margin, container.width),
		.y = offset_of(params->y, params->vertical_margin, container.height),
		.width = size_of(params->width, content->drawn, content->width, container.width),
		.height = size_of(params->height, content->drawn, content->height, container.height),
	};
	bool wraps_width =
		params->width == WRAP_CONTENT && !gravity_fills(gravity, GRAVITY_FILL_HORIZONTAL);
	bool wraps_height =
		params->height == WRAP_CONTENT && !gravity_fills(gravity, GRAVITY_FILL_VERTICAL);
	if (params->type == TYPE_TOAST) {
		limit_toast(window, &gravity, &wanted);
	}
	struct rect frame = fit(window, gravity, gravity_apply(gravity, wanted, container));
	return (struct layout){frame, wraps_width ? 0 : frame.width, wraps_height ? 0 : frame.height};
}

static struct layout from_placement(const struct window *window)
{
	const struct placement *placement = &window->placement;
	struct layout layout = from_params(window);
	if (placement->resized) {
		layout.asked_width = placement->asking ? placement->rect.width : 0;
		layout.asked_height = placement->asking ? placement->rect.height : 0;
	}
	struct rect size = {
		.width =
			placement->resized || !layout.asked_width ? window->content.width : layout.frame.width,
		.height = placement->resized || !layout.asked_height ? window->content.height
	                                                         : layout.frame.height,
	};
	layout.frame = gravity_apply(placement->gravity, size, placement->rect);
	/* The user may push an app's window partly off the display, but nothing that floats. */
	if (!window_activity(window)) {
		layout.frame = fit(window, 0, layout.frame);
	}
	return layout;
}

static struct layout compute(const struct window *window)
{
	if (window->placement.mode == MODE_NORMAL) {
		return window->placement.pinned ? from_placement(window) : from_params(window);
	}
	struct rect frame =
		window->placement.mode == MODE_FULLSCREEN ? window->display->bounds : layout_area(window);
	return (struct layout){frame, frame.width, frame.height};
}

/* The window whose display this one shares. A dialog that the user has placed stays where it is. */
static const struct window *carrier_of(const struct window *window)
{
	if (window->parent) {
		return window->parent;
	}
	return window->placement.pinned ? NULL : anchor_of(window);
}

static void update_alone(struct window *window)
{
	const struct window *carrier = carrier_of(window);
	uint32_t changed = 0;
	if (carrier && carrier->display != window->display) {
		window->display = carrier->display;
		changed |= CHANGE_FRAME;
	}
	struct layout layout = compute(window);
	if (!rect_equal(layout.frame, window->frame)) {
		window->frame = layout.frame;
		changed |= CHANGE_FRAME;
	}
	if (layout.asked_width != window->asked_width || layout.asked_height != window->asked_height) {
		window->asked_width = layout.asked_width;
		window->asked_height = layout.asked_height;
		changed |= CHANGE_CONFIGURE;
	}
	if (changed) {
		change_mark(window->policy, &window->change, changed);
	}
}

static void update_family(struct window *window)
{
	update_alone(window);
	list_each (child, &window->children, struct window, sibling_link) {
		update_alone(child);
	}
}

void layout_update(struct window *window)
{
	update_family(window);
	struct token *activity = window_activity(window);
	if (!activity || activity->main != window) {
		return;
	}
	list_each (other, &activity->windows, struct window, sibling_link) {
		if (other != window) {
			update_family(other);
		}
	}
}
