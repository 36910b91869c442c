#include "policy/frames/menu.h"

#include "policy/frames/layout.h"
#include "policy/model/stack.h"

const struct display *menu_display(const struct window *window, double x, double y)
{
	list_each (display, &window->policy->displays, struct display, link) {
		if (!display->private && !window->display->private &&
		    rect_contains(display->bounds, x, y)) {
			return display;
		}
	}
	return window->display;
}

struct rect menu_area(const struct window *window, double x, double y)
{
	const struct display *display = menu_display(window, x, y);
	const struct window *root = window_root(window);
	struct insets taken = {0};
	if (window_bar_kind(root) == BAR_NONE && !(root->type->traits & INPUT_METHOD)) {
		taken = insets_max(layout_all_bars(display->taken.shown),
		                   (struct insets){.bottom = display->taken.keyboard});
	}
	return rect_inset(display->bounds, insets_max(taken, display->taken.cutout));
}

/* An app's menu covers its own dialogs, but no other program's. A low panel's covers the apps. */
static bool may_cover(const struct window *window, const struct window *above)
{
	if (window->params.type == TYPE_WALLPAPER && window->token->tier > 0) {
		return stack_layer(above->token) <= LAYER_APPLICATION;
	}
	const struct window *owner = window_is_caption(above) ? above->parent : above;
	bool modal = !(above->flags & (FLAG_NOT_FOCUSABLE | FLAG_NOT_TOUCH_MODAL));
	return above->token == window->token && owner->client == window->client &&
	       !(modal && window_visible(above));
}

const struct window *menu_ceiling(const struct window *window)
{
	const struct window *ceiling = window;
	while (stack_above(ceiling) && may_cover(window, stack_above(ceiling))) {
		ceiling = stack_above(ceiling);
	}
	return ceiling;
}

bool menu_lies_over(const struct window *window, const struct window *other)
{
	const struct window *ceiling = menu_ceiling(window);
	while (window != other && window != ceiling) {
		window = stack_above(window);
	}
	return window == other;
}

bool menu_closed_by_press(const struct policy *policy, const struct window *pressed)
{
	return policy->focus && (!pressed || (pressed->client != policy->focus->client &&
	                                      !(window_root(pressed)->type->traits & INPUT_METHOD)));
}

bool menu_is_allowed(const struct window *window)
{
	return !window_confined(window) &&
	       (!window_is_held(window) || window->token == window->policy->front_activity);
}
