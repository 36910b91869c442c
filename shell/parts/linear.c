#include "shell/parts/linear.h"

#include "client/views/scroll.h"

struct fanlight_view *linear_add(struct fanlight_view *container,
                                 enum fanlight_orientation orientation, int spacing)
{
	struct fanlight_view *view =
		fanlight_linear_create(fanlight_view_get_context(container), orientation, spacing);
	fanlight_view_set_gravity(view, orientation == FANLIGHT_VERTICAL
	                                    ? FANLIGHT_GRAVITY_FILL_HORIZONTAL
	                                    : FANLIGHT_GRAVITY_CENTER_VERTICAL);
	return fanlight_view_add(container, view);
}

struct fanlight_view *linear_add_scrolling(struct fanlight_view *column, int spacing)
{
	struct fanlight_view *scroll = fanlight_view_add(
		column, fanlight_private_scroll_create(fanlight_view_get_context(column), 0));
	fanlight_view_set_weight(scroll, 1);
	return linear_add(scroll, FANLIGHT_VERTICAL, spacing);
}
