/* Views that the program draws. */
#include "client/views/view.h"

struct canvas {
	struct fanlight_view view;
	fanlight_draw_func draw;
	fanlight_measure_func measure;
	void *data;
};

static struct size measure_canvas(struct fanlight_view *view, const struct spec specs[2])
{
	const struct canvas *canvas = (struct canvas *)view;
	if (!canvas->measure) {
		return (struct size){0};
	}
	int width = specs[FANLIGHT_HORIZONTAL].size, height = specs[FANLIGHT_VERTICAL].size;
	canvas->measure(canvas->data, &width, &height);
	return (struct size){{width, height}};
}

static void draw_canvas(struct fanlight_view *view, cairo_t *cr, double width, double height)
{
	const struct canvas *canvas = (struct canvas *)view;
	if (canvas->draw) {
		canvas->draw(canvas->data, cr, width, height);
	}
}

static const struct view_class canvas_class = {
	.measure = measure_canvas,
	.draw = draw_canvas,
	.may_erase = true,
};

struct fanlight_view *fanlight_canvas_create(struct fanlight_context *context,
                                             fanlight_draw_func draw, void *data)
{
	struct canvas *canvas = view_create(context, &canvas_class, sizeof(*canvas));
	if (canvas) {
		canvas->draw = draw;
		canvas->data = data;
	}
	return (struct fanlight_view *)canvas;
}

void fanlight_canvas_on_measure(struct fanlight_view *view, fanlight_measure_func measure)
{
	if (view_enter_as(view, &canvas_class, "the view is not a canvas")) {
		((struct canvas *)view)->measure = measure;
		view_relayout(view);
	}
}
