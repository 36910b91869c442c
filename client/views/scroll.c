#include "client/views/scroll.h"

#include "client/views/layout.h"

#define X FANLIGHT_HORIZONTAL
#define Y FANLIGHT_VERTICAL
#define WHEEL_STEP 48
#define GUTTER 8
#define THUMB_WIDTH 4
#define THUMB_COLOR 0x40ffffff
#define SHORTEST_THUMB 24

struct scroll {
	struct fanlight_view view;
	int spare;
	int offset, offset_at_down;
	int hidden; /* how much of the child there is no room for */
	const struct fanlight_view *revealed; /* only compared, as it may be gone */
};

static struct fanlight_view *child_of(const struct fanlight_view *view)
{
	struct fanlight_view *child = NULL;
	return wl_list_empty(&view->children)
	           ? NULL
	           : wl_container_of(view->children.next, child, sibling_link);
}

static struct size measure(struct fanlight_view *view, const struct spec specs[2])
{
	struct fanlight_view *child = child_of(view);
	if (!child) {
		return (struct size){0};
	}
	struct spec room[2] = {specs[X], {VIEW_MAX_LENGTH, false}};
	layout_measure(child, room);
	int height = MAX(specs[Y].size - ((struct scroll *)view)->spare, 0);
	if (child->measured.along[Y] > height) {
		room[X].size = MAX(room[X].size - GUTTER, 0);
		layout_measure(child, room);
	}
	return (struct size){{child->measured.along[X], MIN(child->measured.along[Y], height)}};
}

static void place(struct scroll *scroll, struct fanlight_frame inner, int offset)
{
	struct fanlight_view *child = child_of(&scroll->view);
	struct size size = child->measured;
	scroll->hidden = MAX(size.along[Y] - inner.height, 0);
	scroll->offset = CLAMP(offset, 0, scroll->hidden);
	layout_arrange(child, (struct fanlight_frame){inner.x, inner.y - scroll->offset, size.along[X],
	                                              size.along[Y]});
}

static bool is_within(const struct fanlight_view *view, const struct fanlight_view *container)
{
	while (view && view != container) {
		view = view->parent;
	}
	return view;
}

static void arrange(struct fanlight_view *view, struct fanlight_frame inner)
{
	struct scroll *scroll = (struct scroll *)view;
	const struct tree *tree = view_tree(view);
	if (!child_of(view)) {
		return;
	}
	place(scroll, inner, scroll->offset);
	if (tree->shows_focus && tree->focused != scroll->revealed && is_within(tree->focused, view)) {
		struct fanlight_frame at = tree->focused->bounds;
		int below = MAX(at.y + at.height - inner.y - inner.height, 0);
		place(scroll, inner, scroll->offset + MIN(at.y - inner.y, below));
	}
	scroll->revealed = tree->focused;
	view_damage(view);
}

static void draw(struct fanlight_view *view, cairo_t *cr, double width, double height)
{
	const struct scroll *scroll = (struct scroll *)view;
	if (scroll->hidden > 0) {
		double length = MAX(height * height / (height + scroll->hidden), SHORTEST_THUMB);
		double top = (height - length) * scroll->offset / scroll->hidden;
		cairo_move_to(cr, width - THUMB_WIDTH / 2.0, top + THUMB_WIDTH);
		cairo_rel_line_to(cr, 0, length - 2 * THUMB_WIDTH);
		cairo_set_line_width(cr, THUMB_WIDTH);
		cairo_set_line_cap(cr, CAIRO_LINE_CAP_ROUND);
		fanlight_cairo_set_color(cr, THUMB_COLOR);
		cairo_stroke(cr);
	}
}

static const struct view_class scroll_class = {
	.measure = measure,
	.arrange = arrange,
	.draw = draw,
};

static void scroll_to(struct scroll *scroll, double offset)
{
	scroll->offset = (int)CLAMP(offset, 0, scroll->hidden);
	view_relayout(&scroll->view);
}

bool fanlight_private_scroll_drag(void *data, struct fanlight_view *view,
                                  const struct fanlight_touch *touch)
{
	while (view && view->class != &scroll_class) {
		view = view->parent;
	}
	struct scroll *scroll = (struct scroll *)view;
	if (scroll && touch->phase == FANLIGHT_GESTURE_PHASE_DOWN) {
		scroll->offset_at_down = scroll->offset;
	} else if (scroll && touch->dragging) {
		scroll_to(scroll, scroll->offset_at_down + touch->down_y - touch->screen_y);
	}
	return true;
}

static void handle_wheel(void *data, struct fanlight_view *view, int steps)
{
	struct scroll *scroll = (struct scroll *)view;
	scroll_to(scroll, scroll->offset + (double)steps * WHEEL_STEP);
}

struct fanlight_view *fanlight_private_scroll_create(struct fanlight_context *context, int spare)
{
	struct fanlight_view *view = view_create(context, &scroll_class, sizeof(struct scroll));
	if (view) {
		((struct scroll *)view)->spare = spare;
		view->on_touch = fanlight_private_scroll_drag;
		view->on_scroll = handle_wheel;
	}
	return view;
}
