/* The invariants of frames and bars. */
#include <stdlib.h>

#include "policy/frames/gravity.h"
#include "policy/frames/layout.h"
#include "tests/policy/rules.h"

static bool inside(struct rect inner, struct rect outer)
{
	return inner.width == 0 || inner.height == 0 ||
	       (inner.x >= outer.x && inner.x + inner.width <= outer.x + outer.width &&
	        inner.y >= outer.y && inner.y + inner.height <= outer.y + outer.height);
}

static struct rect container_of(const struct window *window)
{
	if (window->flags & FLAG_LAYOUT_IN_SCREEN) {
		return layout_area(window);
	}
	if (window->parent && !(window->type->traits & PLACED_AS_DIALOG)) {
		return window->parent->frame;
	}
	const struct window *first = window_activity(window) ? main_of(window->token) : NULL;
	bool dialog = first && first != window && window->params.type != TYPE_APPLICATION_STARTING;
	if (!dialog) {
		return layout_area(window);
	}
	return rect_overlaps(first->frame, layout_area(window))
	           ? rect_intersect(first->frame, layout_area(window))
	           : first->frame;
}

static int extent(const struct window *window, int wanted, int content, int room)
{
	if (wanted >= 0) {
		return wanted < LIMIT_COORDINATE ? wanted : LIMIT_COORDINATE;
	}
	return wanted == WRAP_CONTENT && window->content.drawn && !(window->flags & FLAG_SCALED)
	           ? content
	           : room;
}

static int offset(int64_t position, int64_t margin, int room)
{
	return clamp((position * FRACTION_ONE + margin * room) / FRACTION_ONE, -LIMIT_COORDINATE,
	             LIMIT_COORDINATE);
}

static struct rect frame_from_params(const struct window *window)
{
	const struct params *params = &window->params;
	struct rect room = rect_inset(container_of(window), params->clearance);
	struct rect wanted = {
		offset(params->x, params->horizontal_margin, room.width),
		offset(params->y, params->vertical_margin, room.height),
		extent(window, params->width, window->content.width, room.width),
		extent(window, params->height, window->content.height, room.height),
	};
	uint32_t gravity = gravity_resolve(params->gravity, params->rtl);
	if (!params->gravity && (params->type == TYPE_STATUS_BAR || params->type == TYPE_SEARCH_BAR)) {
		gravity = GRAVITY_TOP;
	}
	struct rect frame = gravity_apply(gravity, wanted, room);
	if (window_root(window)->params.type == TYPE_TOAST) {
		return gravity_fit(0, frame, window_root(window)->frame);
	}
	if (window_is_caption(window)) {
		frame.width = clamp(frame.width, 0, window->display->bounds.width);
		frame.height = clamp(frame.height, 0, window->display->bounds.height);
	}
	bool unlimited =
		(window->flags & FLAG_LAYOUT_NO_LIMITS) && !(window->type->traits & ALWAYS_FITS);
	return unlimited ? frame : gravity_fit(gravity, frame, layout_area(window));
}

const char *check_frame(const struct window *window)
{
	const struct placement *placement = &window->placement;
	struct rect frame = window->frame;
	struct rect bounds = window->display->bounds;
	REQUIRE(frame.width >= 0 && frame.height >= 0, "no frame is inverted");
	REQUIRE(!window->policy->single || !window_activity(window) || window->token->main != window ||
	            window->token->pin.by != PIN_NONE || window_is_full_size(window),
	        "in single mode each activity fills its display");
	if (window_is_held(window) && window_is_main(window)) {
		return NULL; /* check_pin() has the rules */
	}
	if (window->cursor_bottom > 0 && window->display->taken.keyboard > 0) {
		return NULL; /* it may be panned */
	}
	if (window->fit.width) {
		struct rect box = window->fit.box;
		REQUIRE(window->policy->single && inside(frame, layout_area(window)) &&
		            inside(box, (struct rect){0, 0, frame.width, frame.height}),
		        "a window that single mode has scaled is wholly in view");
		REQUIRE(box.width == frame.width || box.height == frame.height,
		        "a scaled picture is as large as fits");
		return NULL;
	}
	if (window->plain && placement->mode != MODE_FULLSCREEN && !window->unmanaged &&
	    (window->content.drawn || placement->mode != MODE_NORMAL)) {
		return NULL; /* its client has a say, and check_reach() has the rules */
	}
	if (placement->mode == MODE_LEFT_HALF || placement->mode == MODE_RIGHT_HALF) {
		struct rect area = layout_area(window);
		REQUIRE(inside(frame, area) && frame.height == area.height &&
		            abs(2 * frame.width - area.width) <= 1,
		        "a snapped window fills half of its area");
	} else if (placement->mode != MODE_NORMAL) {
		REQUIRE(rect_equal(frame, layout_area(window)),
		        "a maximized or fullscreen window fills its area");
	} else if (window->params.type == TYPE_TOAST) {
		REQUIRE(inside(frame, bounds) &&
		            4LL * frame.width * frame.height <= (int64_t)bounds.width * bounds.height,
		        "a toast covers at most a quarter of its display");
	} else if (!placement->placed) {
		REQUIRE(rect_equal(frame, frame_from_params(window)), "a frame equals a fresh layout");
	} else if (window_activity(window)) {
		struct rect size = {.width = placement->resized ? window->content.width : frame.width,
		                    .height = placement->resized ? window->content.height : frame.height};
		REQUIRE(frame.width == size.width && frame.height == size.height,
		        "a window that the user has resized has the size that its client took");
	} else {
		REQUIRE(inside(frame, bounds) || (window->flags & FLAG_LAYOUT_NO_LIMITS),
		        "the user cannot push a floating window off its display");
	}
	return NULL;
}

const char *check_bars(const struct window *window)
{
	const struct display *display = window->display;
	struct rect free = layout_free_area(display);
	REQUIRE(inside(layout_area(window), display->bounds),
	        "windows are laid out within the display");
	REQUIRE(free.width > 0 && free.height > 0, "the bars leave some room");
	if (window->params.zone && window_visible(window)) {
		REQUIRE(inside(free, layout_area(window)),
		        "a panel is placed outside what is left to apps");
	}
	if (inside(window->frame, free) && window->frame.width > 0 && window->frame.height > 0) {
		struct insets insets = window->insets;
		REQUIRE(insets.left + insets.top + insets.right + insets.bottom == 0,
		        "a window that is clear of the bars has no insets");
	}
	REQUIRE(window->keyboard_inset == 0 || display->taken.keyboard > 0,
	        "with no keyboard there is no keyboard inset");
	return NULL;
}
