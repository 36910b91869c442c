#include "client/views/paint.h"

#include <math.h>

#include "client/views/preedit.h"

#define HOVER_COLOR 0x14ffffff
#define PRESS_COLOR 0x2effffff
#define OUTLINE_COLOR 0x24ffffff
#define OUTER_OUTLINE_COLOR 0xff4b5261
#define DISABLED_ALPHA 0.4
#define SHADOW_ALPHA 0.3
#define SHADOW_DROP 4
#define FOCUS_RING 2

void fanlight_cairo_set_color(cairo_t *cr, uint32_t color)
{
	cairo_set_source_rgba(cr, (color >> 16 & 0xff) / 255.0, (color >> 8 & 0xff) / 255.0,
	                      (color & 0xff) / 255.0, (color >> 24) / 255.0);
}

cairo_rectangle_int_t paint_box(const struct painter *painter, struct fanlight_frame frame)
{
	double scale = painter->scale;
	int x = frame.x + painter->margin, y = frame.y + painter->margin;
	cairo_rectangle_int_t box = {.x = (int)lround(x * scale), .y = (int)lround(y * scale)};
	box.width = (int)lround((x + frame.width) * scale) - box.x;
	box.height = (int)lround((y + frame.height) * scale) - box.y;
	return box;
}

void paint_clip(cairo_t *cr, const cairo_region_t *region)
{
	for (int i = 0; i < cairo_region_num_rectangles(region); i++) {
		cairo_rectangle_int_t box;
		cairo_region_get_rectangle(region, i, &box);
		cairo_rectangle(cr, box.x, box.y, box.width, box.height);
	}
	cairo_clip(cr);
}

/* A view's outline, in the buffer's pixels. */
struct shape {
	cairo_rectangle_int_t box;
	double radius;
	bool square_below;
};

static struct shape shape_of(const struct painter *painter, const struct tree *tree,
                             const struct fanlight_view *view)
{
	cairo_rectangle_int_t box = paint_box(painter, view->bounds);
	double radius = view == tree->top && tree->maximized ? 0 : view->radius * painter->scale;
	return (struct shape){box, fmin(radius, MIN(box.width, box.height) / 2.0), view->hollow};
}

static void trace(cairo_t *cr, struct shape shape, double outset)
{
	double left = shape.box.x - outset, right = shape.box.x + shape.box.width + outset;
	double top = shape.box.y - outset, bottom = shape.box.y + shape.box.height + outset;
	double radius = shape.radius + outset;
	if (radius <= 0) {
		cairo_rectangle(cr, left, top, right - left, bottom - top);
		return;
	}
	double lower = shape.square_below ? fmax(outset, 0) : radius;
	cairo_new_sub_path(cr);
	cairo_arc(cr, right - radius, top + radius, radius, -M_PI_2, 0);
	cairo_arc(cr, right - lower, bottom - lower, lower, 0, M_PI_2);
	cairo_arc(cr, left + lower, bottom - lower, lower, M_PI_2, M_PI);
	cairo_arc(cr, left + radius, top + radius, radius, M_PI, 3 * M_PI_2);
	cairo_close_path(cr);
}

/* Strokes inside the shape or, for a negative width, outside. */
static void stroke_inside(cairo_t *cr, struct shape shape, double width, uint32_t color)
{
	trace(cr, shape, -width / 2);
	cairo_set_line_width(cr, fabs(width));
	fanlight_cairo_set_color(cr, color);
	cairo_stroke(cr);
}

static void paint_content(const struct painter *painter, struct fanlight_view *view)
{
	struct fanlight_frame inner = view->bounds;
	inner.x += view->padding.left;
	inner.y += view->padding.top;
	inner.width = MAX(inner.width - view->padding.left - view->padding.right, 0);
	inner.height = MAX(inner.height - view->padding.top - view->padding.bottom, 0);
	cairo_rectangle_int_t box = paint_box(painter, inner);

	cairo_t *cr = painter->cr;
	cairo_save(cr);
	cairo_translate(cr, box.x, box.y);
	cairo_scale(cr, painter->scale, painter->scale);
	view->class->draw(view, cr, box.width / painter->scale, box.height / painter->scale);
	cairo_restore(cr);
	cairo_new_path(cr);
}

static void paint_state(const struct painter *painter, const struct tree *tree,
                        const struct fanlight_view *view, struct shape shape)
{
	bool pressed = view == tree->touched && tree->pressed;
	if (pressed || view == tree->hovered) {
		fanlight_cairo_set_color(painter->cr, pressed ? PRESS_COLOR : HOVER_COLOR);
		cairo_paint(painter->cr);
	}
	if (view == tree->focused && tree->shows_focus && tree->has_keyboard &&
	    view_is_clickable(view)) {
		bool on_accent = view->background == FANLIGHT_COLOR_ACCENT;
		stroke_inside(painter->cr, shape, round(FOCUS_RING * painter->scale),
		              on_accent ? FANLIGHT_COLOR_TEXT : FANLIGHT_COLOR_ACCENT);
	}
}

static void paint_view(const struct painter *painter, const struct tree *tree,
                       struct fanlight_view *view)
{
	struct shape shape = shape_of(painter, tree, view);
	if (view->hidden ||
	    cairo_region_contains_rectangle(painter->damage, &shape.box) == CAIRO_REGION_OVERLAP_OUT) {
		return;
	}
	cairo_t *cr = painter->cr;
	bool faded = view->disabled; /* a draw function may change it */
	cairo_save(cr);
	trace(cr, shape, 0);
	cairo_clip(cr);
	if (faded) {
		cairo_push_group(cr);
	}
	if (view->background) {
		fanlight_cairo_set_color(cr, view->background);
		cairo_paint(cr);
	}
	if (view->class->draw) {
		paint_content(painter, view);
	}
	struct fanlight_view *child;
	view_each_child (child, view) {
		paint_view(painter, tree, child);
	}
	paint_state(painter, tree, view, shape);
	if (faded) {
		cairo_pop_group_to_source(cr);
		cairo_paint_with_alpha(cr, DISABLED_ALPHA);
	}
	cairo_restore(cr);
}

static void paint_preedit(const struct painter *painter, const struct preedit *preedit)
{
	cairo_t *cr = painter->cr;
	struct shape shape = {.box = paint_box(painter, preedit->box)};
	cairo_save(cr);
	trace(cr, shape, 0);
	cairo_clip(cr);
	cairo_translate(cr, shape.box.x, shape.box.y);
	cairo_scale(cr, painter->scale, painter->scale);
	preedit_draw(preedit, cr);
	cairo_restore(cr);
}

static bool damage_reaches_edge(const struct painter *painter, struct shape shape)
{
	cairo_rectangle_int_t damage;
	cairo_region_get_extents(painter->damage, &damage);
	double inset = shape.radius + painter->scale;
	return damage.x < shape.box.x + inset || damage.y < shape.box.y + inset ||
	       damage.x + damage.width > shape.box.x + shape.box.width - inset ||
	       damage.y + damage.height > shape.box.y + shape.box.height - inset;
}

/* Rings that fade outward, which costs far less than a blur. */
static void paint_shadow(const struct painter *painter, struct shape shape)
{
	cairo_t *cr = painter->cr;
	int drop = (int)lround(SHADOW_DROP * painter->scale);
	int reach = (int)((PAINT_SHADOW - SHADOW_DROP) * painter->scale);
	cairo_save(cr);
	shape.box.y += drop;
	cairo_set_operator(cr, CAIRO_OPERATOR_ADD);
	cairo_set_line_width(cr, 1);
	for (int ring = -drop; ring < reach; ring++) {
		double nearness = (double)(reach - ring) / (reach + drop);
		cairo_set_source_rgba(cr, 0, 0, 0, SHADOW_ALPHA * nearness * nearness);
		trace(cr, shape, ring + 0.5);
		cairo_stroke(cr);
	}
	shape.box.y -= drop;
	cairo_set_operator(cr, CAIRO_OPERATOR_CLEAR);
	trace(cr, shape, 0);
	cairo_fill(cr);
	cairo_restore(cr);
}

void paint_tree(const struct painter *painter, const struct tree *tree)
{
	cairo_t *cr = painter->cr;
	struct shape shape = shape_of(painter, tree, tree->top);
	bool edged = painter->margin > 0 && damage_reaches_edge(painter, shape);
	paint_clip(cr, painter->damage);
	cairo_set_operator(cr, CAIRO_OPERATOR_CLEAR);
	cairo_paint(cr);
	cairo_set_operator(cr, CAIRO_OPERATOR_OVER);
	if (edged) {
		paint_shadow(painter, shape);
	}
	paint_view(painter, tree, tree->top);
	if (tree->preedit.caret && tree->preedit.layout) {
		paint_preedit(painter, &tree->preedit);
	}
	if (edged && tree->top->hollow) {
		stroke_inside(cr, shape, -round(painter->scale), OUTER_OUTLINE_COLOR);
	} else if (edged) {
		stroke_inside(cr, shape, round(painter->scale), OUTLINE_COLOR);
	}
}
