#include "client/views/touch.h"

#include <linux/input-event-codes.h>

#include "client/views/scroll.h"

static bool holds(const struct fanlight_view *view, double x, double y)
{
	struct fanlight_frame at = view->bounds;
	return x >= at.x && x < at.x + at.width && y >= at.y && y < at.y + at.height;
}

static bool takes_touches(const struct fanlight_view *view)
{
	return view->on_touch || view_is_clickable(view);
}

static bool takes_wheel(const struct fanlight_view *view)
{
	return view->on_scroll;
}

/* The topmost view under the point that listens. */
static struct fanlight_view *view_at(struct fanlight_view *view, double x, double y,
                                     bool (*listens)(const struct fanlight_view *view))
{
	if (view->hidden || view->disabled || !holds(view, x, y)) {
		return NULL;
	}
	struct fanlight_view *child;
	wl_list_for_each_reverse (child, &view->children, sibling_link) {
		struct fanlight_view *found = view_at(child, x, y, listens);
		if (found) {
			return found;
		}
	}
	return listens(view) ? view : NULL;
}

void fanlight_view_on_scroll(struct fanlight_view *view, fanlight_scroll_func func, void *data)
{
	if (object_enter(view)) {
		view->on_scroll = func;
		view->scroll_data = data;
	}
}

void touch_scroll(struct tree *tree, double x, double y, int steps)
{
	struct fanlight_view *view = view_at(tree->top, x, y, takes_wheel);
	if (view) {
		view->on_scroll(view->scroll_data, view, steps);
	}
}

void touch_hover(struct tree *tree, double x, double y)
{
	struct fanlight_view *view = view_at(tree->top, x, y, takes_touches);
	view = view && view_is_clickable(view) ? view : NULL;
	if (view != tree->hovered) {
		view_damage(tree->hovered);
		view_damage(view);
		tree->hovered = view;
	}
}

/* A drag that begins on a button scrolls the column that the button is in. */
static fanlight_touch_func touch_func_of(struct fanlight_view *view)
{
	return view->on_touch || !view_is_clickable(view) ? view->on_touch : scroll_touch_func(view);
}

static bool offer(struct fanlight_view *view, struct fanlight_touch touch)
{
	touch.x -= view->bounds.x;
	touch.y -= view->bounds.y;
	fanlight_touch_func func = touch_func_of(view);
	return func && func(view->touch_data, view, &touch);
}

static bool would_click(struct fanlight_view *view, const struct fanlight_touch *touch)
{
	return view_is_clickable(view) && (touch->button == BTN_LEFT || touch->button == 0) &&
	       holds(view, touch->x, touch->y) && !(touch_func_of(view) && touch->dragging);
}

static void set_pressed(struct tree *tree, bool pressed)
{
	if (pressed != tree->pressed) {
		tree->pressed = pressed;
		view_damage(tree->touched);
	}
}

static void begin(struct tree *tree, const struct fanlight_touch *touch)
{
	if (tree->shows_focus) {
		tree->shows_focus = false;
		view_damage(tree->focused);
	}
	tree->touched = NULL;
	tree->pressed = false;
	struct fanlight_view *view = holds(tree->top, touch->x, touch->y)
	                                 ? view_at(tree->top, touch->x, touch->y, takes_touches)
	                                 : tree->top;
	for (; view; view = view->parent) {
		bool used = offer(view, *touch);
		if (view_tree(view) != tree) {
			return;
		}
		if (used || would_click(view, touch)) {
			tree->touched = view;
			set_pressed(tree, would_click(view, touch));
			return;
		}
	}
}

void touch_dispatch(struct tree *tree, const struct fanlight_touch *touch)
{
	if (touch->phase == FANLIGHT_GESTURE_PHASE_DOWN) {
		begin(tree, touch);
		return;
	}
	struct fanlight_view *view = tree->touched;
	if (!view) {
		return;
	}
	offer(view, *touch);
	bool clicks = view == tree->touched && view_tree(view) == tree && would_click(view, touch);
	set_pressed(tree, clicks && touch->phase == FANLIGHT_GESTURE_PHASE_MOVE);
	if (touch->phase != FANLIGHT_GESTURE_PHASE_MOVE) {
		tree->touched = NULL;
	}
	if (clicks && touch->phase == FANLIGHT_GESTURE_PHASE_UP) {
		fanlight_private_click(view);
	}
}
