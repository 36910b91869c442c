#include "shell/parts/scroller.h"

#include <glib.h>
#include <xkbcommon/xkbcommon-keysyms.h>

#include "client/views/scroll.h"
#include "shell/parts/label.h"

static void scroll_to(struct scroller *scroller, int first)
{
	int hidden = MAX(scroller->count - scroller->page, 0);
	scroller->first = CLAMP(first, 0, hidden);
	fanlight_view_set_size(scroller->bar, hidden ? SCROLL_GUTTER : 0, FANLIGHT_SIZE_WRAP_CONTENT);
	fanlight_view_invalidate(scroller->bar);
	scroller->scrolled(scroller->data);
}

void scroller_set_count(struct scroller *scroller, int count)
{
	if (count != scroller->count) {
		scroller->count = count;
		fanlight_view_request_layout(scroller->bar);
	}
	scroll_to(scroller, scroller->first);
}

void scroller_reveal(struct scroller *scroller, int item)
{
	scroll_to(scroller, CLAMP(scroller->first, item - scroller->page + 1, item));
}

bool scroller_shows(const struct scroller *scroller, int row)
{
	return row < scroller->page && scroller->first + row < scroller->count;
}

int scroller_distance(const struct scroller *scroller, uint32_t keysym)
{
	switch (keysym) {
	case XKB_KEY_Down:
		return 1;
	case XKB_KEY_Up:
		return -1;
	case XKB_KEY_Page_Down:
		return scroller->page;
	case XKB_KEY_Page_Up:
		return -scroller->page;
	case XKB_KEY_End:
		return scroller->count;
	case XKB_KEY_Home:
		return -scroller->count;
	default:
		return 0;
	}
}

static bool handle_drag(void *data, struct fanlight_view *view, const struct fanlight_touch *touch)
{
	struct scroller *scroller = data;
	if (touch->phase == FANLIGHT_GESTURE_PHASE_DOWN) {
		scroller->first_at_down = scroller->first;
	} else if (touch->dragging) {
		double rows = (touch->screen_y - touch->down_y) / scroller->row_height;
		/* Rows follow the finger, and the scrollbar's thumb does too. */
		rows *= view == scroller->bar ? (double)scroller->count / scroller->page : -1;
		scroll_to(scroller, scroller->first_at_down + (int)rows);
	}
	return true;
}

static void handle_wheel(void *data, struct fanlight_view *view, int steps)
{
	struct scroller *scroller = data;
	scroll_to(scroller, scroller->first + steps);
}

static void handle_resize(void *scroller)
{
	handle_wheel(scroller, NULL, 0);
}

static void draw_bar(void *data, cairo_t *cr, double width, double height)
{
	const struct scroller *scroller = data;
	fanlight_private_scroll_draw_thumb(cr, width, height, scroller->page,
	                                   scroller->count - scroller->page, scroller->first);
}

/* The scrollbar is as tall as the rows, so it is the one to learn how many of them fit. */
static void measure_bar(void *data, int *width, int *height)
{
	struct scroller *scroller = data;
	int page = CLAMP(*height / scroller->row_height, 1, scroller->max_rows);
	if (page != scroller->page) {
		scroller->page = page;
		fanlight_timer_start(scroller->resized, 0);
	}
	*height = MIN(page, scroller->count) * scroller->row_height;
}

void scroller_add(struct scroller *scroller, struct fanlight_view *container)
{
	struct fanlight_context *context = fanlight_view_get_context(container);
	scroller->row_height = label_scale(context, scroller->row_height);
	scroller->page = scroller->max_rows;
	scroller->resized = fanlight_timer_create(context, handle_resize, scroller);
	struct fanlight_view *view =
		fanlight_view_add(container, fanlight_linear_create(context, FANLIGHT_HORIZONTAL, 0));
	scroller->view = view;
	fanlight_view_on_scroll(view, handle_wheel, scroller);
	scroller->column =
		fanlight_view_add(view, fanlight_linear_create(context, FANLIGHT_VERTICAL, 0));
	fanlight_view_set_weight(scroller->column, 1);
	scroller->bar = fanlight_view_add(view, fanlight_canvas_create(context, draw_bar, scroller));
	fanlight_canvas_on_measure(scroller->bar, measure_bar);
	fanlight_view_on_touch(scroller->bar, handle_drag, scroller);
}

void scroller_finish(struct scroller *scroller)
{
	fanlight_source_destroy(scroller->resized);
}

struct fanlight_view *scroller_add_row(struct scroller *scroller, struct fanlight_view *row)
{
	fanlight_view_set_size(row, FANLIGHT_SIZE_MATCH_PARENT, scroller->row_height);
	fanlight_view_on_touch(row, handle_drag, scroller);
	return fanlight_view_add(scroller->column, row);
}
