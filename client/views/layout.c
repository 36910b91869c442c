#include "client/views/layout.h"

#include <math.h>

#include "client/views/fitting.h"

#define X FANLIGHT_HORIZONTAL
#define Y FANLIGHT_VERTICAL
#define LINES_MARGIN 8 /* above and below together, in a view that has grown for its text */
#define RELATIVE_GRAVITY (FANLIGHT_GRAVITY_START & ~FANLIGHT_GRAVITY_LEFT)

/* A gravity's bits for one axis. */
enum pull {
	PULL_CENTER = 1,
	PULL_START = 3,
	PULL_END = 5,
	PULL_FILL = 7,
};

struct linear {
	struct fanlight_view view;
	int axis;
	int spacing;
	bool stacks; /* it is a row while its children fit whole, and else a column */
};

struct spec layout_spec(int wanted, struct spec room)
{
	if (wanted >= 0) {
		return (struct spec){wanted, true};
	}
	return (struct spec){room.size, room.exact && wanted == FANLIGHT_SIZE_MATCH_PARENT};
}

static struct size padding_of(const struct fanlight_view *view)
{
	return (struct size){
		{view->padding.left + view->padding.right, view->padding.top + view->padding.bottom}};
}

static void arrange_linear(struct fanlight_view *view, struct fanlight_frame inner);

/* The height that one line of each text in the view takes, or 0 if it has none. */
static int measure_lines(struct fanlight_view *view)
{
	if (view->hidden || view_is_symbol(view)) {
		return 0;
	}
	const struct linear *column =
		view->class->arrange == arrange_linear && ((struct linear *)view)->axis == Y
			? (struct linear *)view
			: NULL;
	int height = view->class->line_height ? view->class->line_height(view) : 0;
	struct fanlight_view *child;
	view_each_child (child, view) {
		int own = measure_lines(child);
		height = column && height && own ? height + column->spacing + own : MAX(height, own);
		height = MIN(height, VIEW_MAX_LENGTH);
	}
	return height ? height + padding_of(view).along[Y] : 0;
}

/* A fixed height was chosen for text of the usual size, and gives way to larger. */
static int fit_lines(struct fanlight_view *view, int height)
{
	double scale = view->object.app->text_scale;
	int lines = scale > 1 && view->parent ? measure_lines(view) : 0;
	return lines ? CLAMP(lines + LINES_MARGIN, height, (int)(height * scale)) : height;
}

void layout_measure(struct fanlight_view *view, const struct spec room[2])
{
	struct spec specs[2] = {room[X], room[Y]};
	if (specs[Y].exact && specs[Y].size == view->wanted.along[Y] && view->weight == 0) {
		specs[Y].size = fit_lines(view, specs[Y].size);
	}
	if (view->max_width > 0 && !specs[X].exact) {
		specs[X].size = MIN(specs[X].size, view->max_width);
	}
	if (view->max_height > 0 && !specs[Y].exact) {
		specs[Y].size = MIN(specs[Y].size, view->max_height);
	}
	struct size padding = padding_of(view);
	struct spec inner[2];
	for (int axis = X; axis <= Y; axis++) {
		inner[axis] =
			(struct spec){MAX(specs[axis].size - padding.along[axis], 0), specs[axis].exact};
	}
	struct size content = view->class->measure(view, inner);
	for (int axis = X; axis <= Y; axis++) {
		int wanted = CLAMP(content.along[axis], 0, VIEW_MAX_LENGTH) + padding.along[axis];
		view->measured.along[axis] =
			specs[axis].exact ? specs[axis].size : MIN(wanted, specs[axis].size);
	}
}

void layout_arrange(struct fanlight_view *view, struct fanlight_frame bounds)
{
	struct fanlight_frame old = view->bounds;
	if (bounds.x != old.x || bounds.y != old.y || bounds.width != old.width ||
	    bounds.height != old.height) {
		view_damage(view);
		view->bounds = bounds;
		view_damage(view);
	}
	if (view->class->arrange) {
		struct size padding = padding_of(view);
		struct fanlight_frame inner = {
			.x = bounds.x + view->padding.left,
			.y = bounds.y + view->padding.top,
			.width = MAX(bounds.width - padding.along[X], 0),
			.height = MAX(bounds.height - padding.along[Y], 0),
		};
		view->class->arrange(view, inner);
	}
}

static enum pull pull_of(uint32_t gravity, int axis)
{
	return gravity >> (4 * axis) & PULL_FILL;
}

int layout_offset(uint32_t gravity, int axis, int spare)
{
	enum pull pull = pull_of(gravity, axis);
	return pull == PULL_CENTER ? spare / 2 : pull == PULL_END ? spare : 0;
}

/*
 * A container places its children from left to right, and then mirrors them in a right-to-left
 * window. So left and right, which must not follow, change sides beforehand.
 */
static uint32_t before_mirroring(const struct fanlight_view *container, uint32_t gravity)
{
	enum pull pull = pull_of(gravity, X);
	bool is_side = (pull == PULL_START || pull == PULL_END) && !(gravity & RELATIVE_GRAVITY);
	return is_side && view_tree(container)->rtl ? gravity ^ (PULL_START ^ PULL_END) : gravity;
}

/* Where a child goes on one axis, from its container's inner corner. */
struct span {
	int start, length;
};

static struct span place(const struct fanlight_view *child, int axis, int room)
{
	const struct fanlight_view *container = child->parent;
	uint32_t gravity =
		before_mirroring(container, pull_of(child->layout_gravity, axis) ? child->layout_gravity
	                                                                     : container->gravity);
	bool fills = child->wanted.along[axis] == FANLIGHT_SIZE_MATCH_PARENT ||
	             pull_of(gravity, axis) == PULL_FILL;
	int length = fills ? room : child->measured.along[axis];
	return (struct span){layout_offset(gravity, axis, room - length), length};
}

static void put(struct fanlight_view *child, struct fanlight_frame inner,
                const struct span spans[2])
{
	int x = view_tree(child)->rtl ? inner.width - spans[X].start - spans[X].length : spans[X].start;
	layout_arrange(child, (struct fanlight_frame){inner.x + x, inner.y + spans[Y].start,
	                                              spans[X].length, spans[Y].length});
}

/* A child that gravity stretches takes all of an exact room. Otherwise its own size counts. */
static struct spec child_spec(const struct fanlight_view *child, int axis, struct spec room)
{
	enum pull own = pull_of(child->layout_gravity, axis);
	bool fills = (own ? own : pull_of(child->parent->gravity, axis)) == PULL_FILL;
	return fills && room.exact ? room : layout_spec(child->wanted.along[axis], room);
}

static struct size measure_frame(struct fanlight_view *view, const struct spec specs[2])
{
	struct size size = {0};
	struct fanlight_view *child;
	view_each_child (child, view) {
		if (!child->hidden) {
			layout_measure(child, (struct spec[]){child_spec(child, X, specs[X]),
			                                      child_spec(child, Y, specs[Y])});
			size.along[X] = MAX(size.along[X], child->measured.along[X]);
			size.along[Y] = MAX(size.along[Y], child->measured.along[Y]);
		}
	}
	return size;
}

static void arrange_frame(struct fanlight_view *view, struct fanlight_frame inner)
{
	struct fanlight_view *child;
	view_each_child (child, view) {
		if (!child->hidden) {
			put(child, inner,
			    (struct span[]){place(child, X, inner.width), place(child, Y, inner.height)});
		}
	}
}

struct fanlight_view *fanlight_frame_create(struct fanlight_context *context)
{
	static const struct view_class class = {.measure = measure_frame, .arrange = arrange_frame};
	return view_create(context, &class, sizeof(struct fanlight_view));
}

/* What is left to hand out among the children that have a weight. */
struct shares {
	int length;
	double weight;
};

/* In a row, the views after the caret make room for preedit text. */
static int gap_after(const struct linear *linear, const struct fanlight_view *child)
{
	const struct tree *tree = child->is_caret && linear->axis == X ? view_tree(child) : NULL;
	return tree && tree->preedit.caret == child ? tree->preedit.size.along[X] : 0;
}

/* Weights share out a row's width, and mean nothing once it is stacked. */
static double weight_of(const struct fanlight_view *child)
{
	const struct linear *linear = (struct linear *)child->parent;
	return child->hidden || (linear->stacks && linear->axis == Y) ? 0 : child->weight;
}

/* Returns the length of all gaps, and adds up the weights. */
static int survey(const struct linear *linear, struct shares *shares)
{
	int64_t count = 0, gaps = 0;
	struct fanlight_view *child;
	view_each_child (child, &linear->view) {
		count += !child->hidden;
		gaps += gap_after(linear, child);
		shares->weight += weight_of(child);
	}
	return MIN(MAX(count - 1, 0) * linear->spacing + gaps, VIEW_MAX_LENGTH);
}

/* Rounding errors go to the later children, so that the shares add up exactly. */
static int take_share(struct shares *shares, double weight)
{
	int share = weight > 0 ? (int)lround(shares->length * fmin(weight / shares->weight, 1)) : 0;
	shares->length -= share;
	shares->weight = fmax(shares->weight - weight, 0);
	return share;
}

static void measure_in_line(struct fanlight_view *child, int axis, struct spec along,
                            struct spec across, struct size *total)
{
	struct spec specs[2];
	specs[axis] = along;
	specs[!axis] = child_spec(child, !axis, across);
	layout_measure(child, specs);
	total->along[axis] = MIN(total->along[axis] + child->measured.along[axis], VIEW_MAX_LENGTH);
	total->along[!axis] = MAX(total->along[!axis], child->measured.along[!axis]);
}

/* How wide a row must be for none of its children to get less than it wants. */
static double measure_whole_row(struct linear *linear)
{
	linear->axis = X;
	struct shares shares = {0};
	double fixed = survey(linear, &shares), shared = 0;
	struct fanlight_view *child;
	view_each_child (child, &linear->view) {
		struct spec any = {VIEW_MAX_LENGTH, false};
		layout_measure(child, (struct spec[]){layout_spec(child->wanted.along[X], any), any});
		if (weight_of(child) > 0) {
			shared = fmax(shared, child->measured.along[X] * shares.weight / child->weight);
		} else if (!child->hidden) {
			fixed += child->measured.along[X];
		}
	}
	return fixed + shared;
}

static struct size measure_linear(struct fanlight_view *view, const struct spec specs[2])
{
	struct linear *linear = (struct linear *)view;
	if (linear->stacks) {
		linear->axis = measure_whole_row(linear) > specs[X].size ? Y : X;
	}
	int axis = linear->axis;
	struct shares shares = {0};
	struct size total = {0};
	total.along[axis] = survey(linear, &shares);

	struct fanlight_view *child;
	view_each_child (child, view) {
		if (!child->hidden && weight_of(child) == 0) {
			struct spec left = {MAX(specs[axis].size - total.along[axis], 0), specs[axis].exact};
			measure_in_line(child, axis, layout_spec(child->wanted.along[axis], left), specs[!axis],
			                &total);
		}
	}
	shares.length = MAX(specs[axis].size - total.along[axis], 0);
	view_each_child (child, view) {
		if (weight_of(child) > 0) {
			struct spec share = {take_share(&shares, child->weight), specs[axis].exact};
			measure_in_line(child, axis,
			                share.exact ? share : layout_spec(child->wanted.along[axis], share),
			                specs[!axis], &total);
		}
	}
	return total;
}

static void arrange_linear(struct fanlight_view *view, struct fanlight_frame inner)
{
	const struct linear *linear = (struct linear *)view;
	int axis = linear->axis;
	struct size room = {{inner.width, inner.height}};
	struct shares shares = {0};
	int spare = room.along[axis] - survey(linear, &shares);
	struct fanlight_view *child;
	view_each_child (child, view) {
		spare = MAX(spare - (child->hidden ? 0 : child->measured.along[axis]), 0);
	}
	shares.length = spare;

	int at =
		layout_offset(before_mirroring(view, view->gravity), axis, shares.weight > 0 ? 0 : spare);
	view_each_child (child, view) {
		if (!child->hidden) {
			struct span spans[2];
			spans[axis] = (struct span){at, child->measured.along[axis] +
			                                    take_share(&shares, weight_of(child))};
			spans[!axis] = place(child, !axis, room.along[!axis]);
			put(child, inner, spans);
			at += spans[axis].length + gap_after(linear, child) + linear->spacing;
			at = MIN(at, VIEW_MAX_LENGTH);
		}
	}
}

struct fanlight_view *fanlight_linear_create(struct fanlight_context *context,
                                             enum fanlight_orientation orientation, int spacing)
{
	static const struct view_class class = {.measure = measure_linear, .arrange = arrange_linear};
	struct linear *linear = view_create(context, &class, sizeof(*linear));
	if (linear) {
		linear->axis = orientation == FANLIGHT_VERTICAL;
		linear->spacing = CLAMP(spacing, 0, VIEW_MAX_LENGTH);
	}
	return (struct fanlight_view *)linear;
}

struct fanlight_view *fanlight_private_buttons_create(struct fanlight_context *context, int spacing)
{
	struct fanlight_view *view = fanlight_linear_create(context, FANLIGHT_HORIZONTAL, spacing);
	if (view) {
		((struct linear *)view)->stacks = true;
	}
	return view;
}
