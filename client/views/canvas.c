/* Views that the program draws. */
#include "client/views/canvas.h"

#include "client/views/view.h"

struct canvas {
	struct fanlight_view view;
	fanlight_draw_func draw;
	fanlight_measure_func measure;
	void *data;
	struct wl_list waiting_link;
};

static const cairo_user_data_key_t canvas_key;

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
		cairo_set_user_data(cr, &canvas_key, view, NULL);
		canvas->draw(canvas->data, cr, width, height);
		cairo_set_user_data(cr, &canvas_key, NULL, NULL);
	}
}

static void stop_waiting(struct fanlight_view *view)
{
	struct canvas *canvas = (struct canvas *)view;
	wl_list_remove(&canvas->waiting_link);
	wl_list_init(&canvas->waiting_link);
}

bool fanlight_private_canvas_wait(cairo_t *cr, struct wl_list *waiting)
{
	struct canvas *canvas = cairo_get_user_data(cr, &canvas_key);
	if (canvas) {
		stop_waiting(&canvas->view);
		wl_list_insert(waiting, &canvas->waiting_link);
	}
	return canvas;
}

void fanlight_private_canvas_wake(struct wl_list *waiting)
{
	struct canvas *canvas, *next;
	wl_list_for_each_safe (canvas, next, waiting, waiting_link) {
		stop_waiting(&canvas->view);
		fanlight_view_invalidate(&canvas->view);
	}
}

static const struct view_class canvas_class = {
	.measure = measure_canvas,
	.draw = draw_canvas,
	.finish = stop_waiting,
	.may_erase = true,
};

struct fanlight_view *fanlight_canvas_create(struct fanlight_context *context,
                                             fanlight_draw_func draw, void *data)
{
	struct canvas *canvas = view_create(context, &canvas_class, sizeof(*canvas));
	if (canvas) {
		canvas->draw = draw;
		canvas->data = data;
		wl_list_init(&canvas->waiting_link);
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
