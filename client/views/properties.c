/* The setters and getters that every view has. */
#include <math.h>

#include "client/views/view.h"

static int length(int value)
{
	return CLAMP(value, 0, VIEW_MAX_LENGTH);
}

void fanlight_view_invalidate(struct fanlight_view *view)
{
	if (object_enter(view)) {
		view_damage(view);
	}
}

void fanlight_view_request_layout(struct fanlight_view *view)
{
	if (object_enter(view)) {
		view_damage(view);
		view_relayout(view);
	}
}

void fanlight_view_set_size(struct fanlight_view *view, int width, int height)
{
	if (!object_enter(view)) {
		return;
	}
	if (width < FANLIGHT_SIZE_WRAP_CONTENT || height < FANLIGHT_SIZE_WRAP_CONTENT) {
		object_complain(view, "a size is in pixels, match_parent or wrap_content");
		return;
	}
	view->wanted = (struct size){{MIN(width, VIEW_MAX_LENGTH), MIN(height, VIEW_MAX_LENGTH)}};
	view_relayout(view);
}

void fanlight_view_set_max_width(struct fanlight_view *view, int width)
{
	if (object_enter(view)) {
		view->max_width = MAX(width, 0);
		view_relayout(view);
	}
}

void fanlight_view_set_max_height(struct fanlight_view *view, int height)
{
	if (object_enter(view)) {
		view->max_height = MAX(height, 0);
		view_relayout(view);
	}
}

void fanlight_view_set_weight(struct fanlight_view *view, double weight)
{
	if (!object_enter(view)) {
		return;
	}
	if (!isfinite(weight) || weight < 0 || weight > VIEW_MAX_LENGTH) {
		object_complain(view, "a weight is from 0 to 1000000");
		return;
	}
	view->weight = weight;
	view_relayout(view);
}

void fanlight_view_set_padding(struct fanlight_view *view, int left, int top, int right, int bottom)
{
	if (object_enter(view)) {
		view->padding.left = length(left);
		view->padding.top = length(top);
		view->padding.right = length(right);
		view->padding.bottom = length(bottom);
		fanlight_view_request_layout(view);
	}
}

void fanlight_view_set_gravity(struct fanlight_view *view, uint32_t gravity)
{
	if (object_enter(view)) {
		view->gravity = gravity;
		fanlight_view_request_layout(view);
	}
}

void fanlight_view_set_layout_gravity(struct fanlight_view *view, uint32_t gravity)
{
	if (object_enter(view)) {
		view->layout_gravity = gravity;
		view_relayout(view);
	}
}

void fanlight_view_set_background(struct fanlight_view *view, uint32_t color, int radius)
{
	if (object_enter(view)) {
		view->background = color;
		view->radius = length(radius);
		view_damage(view);
	}
}

void fanlight_view_set_shadow(struct fanlight_view *view, bool shadow)
{
	if (object_enter(view)) {
		view->shadow = shadow;
		fanlight_view_request_layout(view);
	}
}

struct fanlight_frame fanlight_view_get_bounds(const struct fanlight_view *view)
{
	return view ? view->bounds : (struct fanlight_frame){0};
}

struct fanlight_context *fanlight_view_get_context(const struct fanlight_view *view)
{
	return view ? view->object.context : NULL;
}

void fanlight_view_on_click(struct fanlight_view *view, fanlight_click_func func, void *data)
{
	if (object_enter(view)) {
		view->on_click = func;
		view->click_data = data;
	}
}

void fanlight_view_on_touch(struct fanlight_view *view, fanlight_touch_func func, void *data)
{
	if (object_enter(view)) {
		view->on_touch = func;
		view->touch_data = data;
	}
}

void fanlight_view_on_key(struct fanlight_view *view, fanlight_key_func func, void *data)
{
	if (object_enter(view)) {
		view->on_key = func;
		view->key_data = data;
	}
}

void fanlight_view_on_window(struct fanlight_view *view, fanlight_window_func func, void *data)
{
	if (object_enter(view)) {
		view->on_window = func;
		view->window_data = data;
	}
}

void fanlight_view_set_role(struct fanlight_view *view, enum fanlight_role role)
{
	if (object_enter(view)) {
		view->role = role;
	}
}

void fanlight_view_set_label(struct fanlight_view *view, const char *label)
{
	if (object_enter(view)) {
		char *copy = label ? g_utf8_make_valid(label, -1) : NULL;
		g_free(view->label);
		view->label = copy;
	}
}

void fanlight_view_set_selected(struct fanlight_view *view, bool selected)
{
	if (object_enter(view)) {
		view->selected = selected;
	}
}
