#include "compositor/input/pen.h"

#include <linux/input-event-codes.h>
#include <stdlib.h>
#include <wlr/types/wlr_tablet_tool.h>

#include "compositor/input/pointer.h"

struct pens {
	struct seat *seat;
	struct wlr_tablet_manager_v2 *manager;
	struct hook hooks[5];
};

/* Lives as long as its wlr_tablet_tool, whose `data` it is. */
struct pen {
	struct stylus stylus;
	struct wlr_tablet_tool *wlr;
	struct {
		struct wlr_tablet *tablet; /* NULL while it is near none */
		struct hook hooks[1];
	} near;
	struct wlr_tablet_tool_axis_event axes; /* the latest value of each */
	uint32_t held[WLR_TABLET_V2_TOOL_BUTTONS_CAP]; /* the tip and buttons; 0 for none */
	struct hook hooks[1];
};

static void send_axes(const struct pen *pen)
{
	struct wlr_tablet_v2_tablet_tool *tool = pen->stylus.tool;
	if (!pen->stylus.at.surface) {
		return;
	}
	if (pen->wlr->pressure) {
		wlr_send_tablet_v2_tablet_tool_pressure(tool, pen->axes.pressure);
	}
	if (pen->wlr->distance) {
		wlr_send_tablet_v2_tablet_tool_distance(tool, pen->axes.distance);
	}
	if (pen->wlr->tilt) {
		wlr_send_tablet_v2_tablet_tool_tilt(tool, pen->axes.tilt_x, pen->axes.tilt_y);
	}
	if (pen->wlr->rotation) {
		wlr_send_tablet_v2_tablet_tool_rotation(tool, pen->axes.rotation);
	}
	if (pen->wlr->slider) {
		wlr_send_tablet_v2_tablet_tool_slider(tool, pen->axes.slider);
	}
}

static void move(struct pen *pen, uint32_t time)
{
	struct seat *seat = pen->stylus.seat;
	double x = 0, y = 0;
	wlr_cursor_absolute_to_layout_coords(seat->cursor, &pen->near.tablet->base, pen->axes.x,
	                                     pen->axes.y, &x, &y);
	const struct wlr_surface *before = pen->stylus.at.surface;
	/* GTK 4 gives a motion the axes that it has had so far, not those of the same frame. */
	send_axes(pen);
	pointer_move_pen(seat->pointer, &pen->stylus, x, y, time);
	if (pen->stylus.at.surface != before) {
		send_axes(pen);
	}
}

static uint32_t *find_held(struct pen *pen, uint32_t code)
{
	for (size_t i = 0; i < WLR_TABLET_V2_TOOL_BUTTONS_CAP; i++) {
		if (pen->held[i] == code) {
			return &pen->held[i];
		}
	}
	return NULL;
}

static void press(struct pen *pen, uint32_t code, bool down, uint32_t time)
{
	uint32_t *slot = find_held(pen, code);
	if (!code || down == (slot != NULL) || (down && !(slot = find_held(pen, 0)))) {
		return;
	}
	*slot = down ? code : 0;
	pointer_press_pen(pen->stylus.seat->pointer, &pen->stylus, code, down, time);
}

static void put_away(struct pen *pen)
{
	for (size_t i = 0; i < WLR_TABLET_V2_TOOL_BUTTONS_CAP; i++) {
		press(pen, pen->held[i], false, clock_event_time());
	}
	pointer_drop_pen(pen->stylus.seat->pointer, &pen->stylus);
	UNHOOK(&pen->near);
	pen->near.tablet = NULL;
}

static void handle_tablet_destroy(void *owner, void *data)
{
	struct pen *pen = wl_container_of(owner, pen, near);
	pen->stylus.tablet = NULL;
	put_away(pen);
}

static void handle_destroy(void *owner, void *data)
{
	struct pen *pen = owner;
	put_away(pen);
	UNHOOK(pen);
	pen->wlr->data = NULL;
	free(pen);
}

static struct pen *create(struct pens *pens, struct wlr_tablet_tool *wlr)
{
	struct pen *pen = calloc(1, sizeof(*pen));
	if (pen) {
		pen->wlr = wlr;
		wlr->data = pen;
		/* First, so that it is put away before wlroots frees the tool below. */
		HOOK(pen, &wlr->events.destroy, handle_destroy);
		pen->stylus.seat = pens->seat;
		pen->stylus.tool = wlr_tablet_tool_create(pens->manager, pens->seat->wlr, wlr);
	}
	return pen;
}

static void handle_proximity(void *owner, void *data)
{
	const struct wlr_tablet_tool_proximity_event *event = data;
	struct pen *pen = event->tool->data;
	if (pen) {
		put_away(pen);
	}
	if (event->state == WLR_TABLET_TOOL_PROXIMITY_IN &&
	    (pen || (pen = create(owner, event->tool)))) {
		pen->near.tablet = event->tablet;
		pen->stylus.tablet = event->tablet->base.data;
		pen->axes = (struct wlr_tablet_tool_axis_event){.x = event->x, .y = event->y};
		HOOK(&pen->near, &event->tablet->base.events.destroy, handle_tablet_destroy);
		move(pen, event->time_msec);
	}
}

static struct pen *find_near(const struct wlr_tablet_tool *tool)
{
	struct pen *pen = tool->data;
	return pen && pen->near.tablet ? pen : NULL;
}

#define TAKE(axis, member) \
	(pen->axes.member = \
	     (event->updated_axes & WLR_TABLET_TOOL_AXIS_##axis ? event : &pen->axes)->member)

static void handle_axis(void *owner, void *data)
{
	const struct wlr_tablet_tool_axis_event *event = data;
	struct pen *pen = find_near(event->tool);
	if (!pen) {
		return;
	}
	TAKE(X, x);
	TAKE(Y, y);
	TAKE(PRESSURE, pressure);
	TAKE(DISTANCE, distance);
	TAKE(TILT_X, tilt_x);
	TAKE(TILT_Y, tilt_y);
	TAKE(ROTATION, rotation);
	TAKE(SLIDER, slider);
	move(pen, event->time_msec);
	if (pen->stylus.at.surface && (event->updated_axes & WLR_TABLET_TOOL_AXIS_WHEEL)) {
		wlr_send_tablet_v2_tablet_tool_wheel(pen->stylus.tool, event->wheel_delta, 0);
	}
}

static void handle_tip(void *owner, void *data)
{
	const struct wlr_tablet_tool_tip_event *event = data;
	struct pen *pen = find_near(event->tool);
	if (pen) {
		press(pen, BTN_TOUCH, event->state == WLR_TABLET_TOOL_TIP_DOWN, event->time_msec);
	}
}

static void handle_button(void *owner, void *data)
{
	const struct wlr_tablet_tool_button_event *event = data;
	struct pen *pen = find_near(event->tool);
	if (pen) {
		press(pen, event->button, event->state == WLR_BUTTON_PRESSED, event->time_msec);
	}
}

static void handle_new_input(void *owner, void *data)
{
	const struct pens *pens = owner;
	struct wlr_input_device *device = data;
	if (device->type == WLR_INPUT_DEVICE_TABLET) {
		device->data = wlr_tablet_create(pens->manager, pens->seat->wlr, device);
	}
}

bool pen_start(struct server *server)
{
	struct pens *pens = SERVER_ADD_PART(server, struct pens, NULL);
	if (!pens || !(pens->manager = wlr_tablet_v2_create(server->display))) {
		return false;
	}
	struct wlr_cursor *cursor = server->seat->cursor;
	pens->seat = server->seat;
	HOOK(pens, &server->events.new_input, handle_new_input);
	HOOK(pens, &cursor->events.tablet_tool_proximity, handle_proximity);
	HOOK(pens, &cursor->events.tablet_tool_axis, handle_axis);
	HOOK(pens, &cursor->events.tablet_tool_tip, handle_tip);
	HOOK(pens, &cursor->events.tablet_tool_button, handle_button);
	return true;
}
