#include "client/views/scroll.h"

#include <math.h>

#include "client/views/layout.h"

#define X FANLIGHT_HORIZONTAL
#define Y FANLIGHT_VERTICAL
#define WHEEL_STEP 48
#define THUMB_WIDTH 4
#define THUMB_COLOR 0x40ffffff
#define SHORTEST_THUMB 24
#define COAST_STEP 16 /* ms */
#define COAST_DECAY 325.0 /* the ms in which the speed falls to a third or so */
#define SPEED_MEMORY 40.0 /* the same for a finger's earlier movement */
#define SLOWEST 0.05 /* pixels in a ms */
#define FASTEST 5

struct scroll {
	struct fanlight_view view;
	int spare;
	int offset, offset_at_down;
	int hidden; /* how much of the child there is no room for */
	const struct fanlight_view *revealed; /* only compared, as it may be gone */
	struct fanlight_source *coasting; /* NULL if it stops with the finger */
	double speed; /* of the offset, in pixels a ms */
	double finger_y;
	int64_t moved_at;
	bool caught; /* this gesture has stopped it, and so is no click */
};

static struct fanlight_view *child_of(const struct fanlight_view *view)
{
	struct fanlight_view *child = NULL;
	return wl_list_empty(&view->children)
	           ? NULL
	           : wl_container_of(view->children.next, child, sibling_link);
}

static int measure_child(struct fanlight_view *child, struct spec width, bool gutter)
{
	width.size = MAX(width.size - (gutter ? SCROLL_GUTTER : 0), 0);
	layout_measure(child, (struct spec[]){width, {VIEW_MAX_LENGTH, false}});
	return child->measured.along[Y];
}

static struct size measure(struct fanlight_view *view, const struct spec specs[2])
{
	struct fanlight_view *child = child_of(view);
	if (!child) {
		return (struct size){0};
	}
	/* The last answer is tried first, so that scrolling does not wrap the text again and again. */
	const struct scroll *scroll = (struct scroll *)view;
	int height = MAX(specs[Y].size - scroll->spare, 0);
	bool had_gutter = scroll->hidden > 0;
	if ((measure_child(child, specs[X], had_gutter) > height) != had_gutter) {
		measure_child(child, specs[X], !had_gutter);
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

void fanlight_private_scroll_draw_thumb(cairo_t *cr, double width, double height, double shown,
                                        double hidden, double offset)
{
	if (hidden > 0) {
		double length = MAX(height * shown / (shown + hidden), SHORTEST_THUMB);
		double top = (height - length) * offset / hidden;
		cairo_move_to(cr, width - THUMB_WIDTH / 2.0, top + THUMB_WIDTH);
		cairo_rel_line_to(cr, 0, length - 2 * THUMB_WIDTH);
		cairo_set_line_width(cr, THUMB_WIDTH);
		cairo_set_line_cap(cr, CAIRO_LINE_CAP_ROUND);
		fanlight_cairo_set_color(cr, THUMB_COLOR);
		cairo_stroke(cr);
	}
}

static void draw(struct fanlight_view *view, cairo_t *cr, double width, double height)
{
	const struct scroll *scroll = (struct scroll *)view;
	fanlight_private_scroll_draw_thumb(cr, width, height, height, scroll->hidden, scroll->offset);
}

static void finish(struct fanlight_view *view)
{
	object_destroy(((struct scroll *)view)->coasting);
}

static const struct view_class scroll_class = {
	.measure = measure,
	.arrange = arrange,
	.draw = draw,
	.finish = finish,
};

static void scroll_to(struct scroll *scroll, double offset)
{
	scroll->offset = (int)CLAMP(offset, 0, scroll->hidden);
	view_relayout(&scroll->view);
}

/* The ms since the last call. */
static double take_time(struct scroll *scroll)
{
	int64_t then = scroll->moved_at;
	scroll->moved_at = g_get_monotonic_time();
	return (double)(scroll->moved_at - then) / 1000;
}

static void coast(void *data)
{
	struct scroll *scroll = data;
	double kept = exp(-take_time(scroll) / COAST_DECAY);
	scroll_to(scroll, round(scroll->offset + scroll->speed * COAST_DECAY * (1 - kept)));
	scroll->speed *= kept;
	bool has_way = scroll->speed > 0 ? scroll->offset < scroll->hidden : scroll->offset > 0;
	if (has_way && fabs(scroll->speed) > SLOWEST) {
		fanlight_timer_start(scroll->coasting, COAST_STEP);
	} else {
		scroll->speed = 0;
	}
}

static void follow_speed(struct scroll *scroll, const struct fanlight_touch *touch)
{
	double kept = exp(-take_time(scroll) / SPEED_MEMORY);
	double speed = scroll->speed * kept + (scroll->finger_y - touch->screen_y) / SPEED_MEMORY;
	bool down = touch->phase == FANLIGHT_GESTURE_PHASE_DOWN;
	bool up = touch->phase == FANLIGHT_GESTURE_PHASE_UP;
	bool moves = touch->dragging && (up || touch->phase == FANLIGHT_GESTURE_PHASE_MOVE);
	scroll->caught = down ? fabs(scroll->speed) > 4 * SLOWEST : scroll->caught;
	scroll->speed = moves ? CLAMP(speed, -FASTEST, FASTEST) : 0;
	scroll->finger_y = touch->screen_y;
	fanlight_timer_start(scroll->coasting, up && moves ? COAST_STEP : -1);
	if (up && scroll->caught) {
		view_damage(&scroll->view);
		view_tree(&scroll->view)->touched = NULL;
	}
}

static struct scroll *scroll_around(struct fanlight_view *view)
{
	while (view && view->class != &scroll_class) {
		view = view->parent;
	}
	return (struct scroll *)view;
}

static bool handle_drag(void *data, struct fanlight_view *view, const struct fanlight_touch *touch)
{
	struct scroll *scroll = scroll_around(view);
	if (touch->phase == FANLIGHT_GESTURE_PHASE_DOWN) {
		scroll->offset_at_down = scroll->offset;
	} else if (touch->dragging) {
		scroll_to(scroll, scroll->offset_at_down + touch->down_y - touch->screen_y);
	}
	if (scroll->coasting) {
		follow_speed(scroll, touch);
	}
	return true;
}

fanlight_touch_func scroll_touch_func(struct fanlight_view *view)
{
	return scroll_around(view) ? handle_drag : NULL;
}

void fanlight_private_scroll_let_coast(struct fanlight_view *view)
{
	((struct scroll *)view)->coasting = fanlight_timer_create(view->object.context, coast, view);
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
		view->on_touch = handle_drag;
		view->on_scroll = handle_wheel;
	}
	return view;
}
