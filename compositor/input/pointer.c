#include "compositor/input/pointer.h"

#include <linux/input-event-codes.h>
#include <math.h>
#include <wlr/types/wlr_cursor_shape_v1.h>
#include <wlr/types/wlr_scene.h>

#include "compositor/input/constraint.h"
#include "compositor/input/gesture.h"
#include "compositor/seat/cursor_image.h"
#include "compositor/seat/idle.h"
#include "compositor/seat/ping.h"
#include "compositor/seat/seat.h"
#include "policy/routing/touch.h"

#define STILL 1e-7 /* pixels of noise from turning a position into a step */

struct pointer {
	struct server *server;
	struct wlr_seat *seat;
	struct wlr_cursor *cursor;
	struct cursor_image *image;
	bool in_use; /* until it first moves it is over no window, as suits a touchscreen */
	struct stylus *pen; /* that works it now; NULL for a mouse */
	int buttons; /* how many are down */
	uint32_t waking_button; /* one more, whose press only woke the displays; or 0 */
	double pointed_x, pointed_y; /* where an absolute device last was */
	struct gesture gesture;
	struct hook hooks[11];
};

static void show_default_cursor(struct pointer *pointer)
{
	cursor_image_set_shape(pointer->image, "default");
}

static struct wlr_surface *pen_surface(const struct pointer *pointer)
{
	return pointer->pen ? pointer->pen->at.surface : NULL;
}

static struct wlr_surface *pointed_surface(const struct pointer *pointer)
{
	struct wlr_surface *surface = pen_surface(pointer);
	return surface ? surface : pointer->seat->pointer_state.focused_surface;
}

static void handle_focus_change(void *owner, void *data)
{
	struct pointer *pointer = owner;
	if (!touch_contact(pointer->server->policy, TOUCH_POINTER)) {
		show_default_cursor(pointer);
	}
}

/* Returns whether the app hears of a pen there, and so not of the pointer. */
static bool point_pen_at(struct pointer *pointer, struct hit hit)
{
	const struct wlr_surface *before = pen_surface(pointer);
	bool heard = pointer->pen && stylus_point_at(pointer->pen, hit);
	if (pen_surface(pointer) != before) {
		handle_focus_change(pointer, NULL);
	}
	return heard;
}

/* A device that holds a button keeps the pointer. Returns whether this one has it now. */
static bool hand_to(struct pointer *pointer, struct stylus *pen)
{
	if (pen != pointer->pen && pointer->buttons == 0) {
		point_pen_at(pointer, (struct hit){0});
		pointer->pen = pen;
	}
	return pen == pointer->pen;
}

static void point_at(struct pointer *pointer, struct hit hit, uint32_t time)
{
	if (!point_pen_at(pointer, hit) && hit.surface) {
		bool enters = hit.surface != pointer->seat->pointer_state.focused_surface;
		wlr_seat_pointer_notify_enter(pointer->seat, hit.surface, hit.x, hit.y);
		/* Xwayland adds the relative motion to where it entered, until a motion corrects that. */
		if (enters &&
		    wl_resource_get_client(hit.surface->resource) == pointer->server->x11.client) {
			/* wlroots sends none to the point that it holds already. */
			wlr_seat_pointer_warp(pointer->seat, hit.x + 1, hit.y);
		}
		wlr_seat_pointer_notify_motion(pointer->seat, time, hit.x, hit.y);
	} else {
		wlr_seat_pointer_notify_clear_focus(pointer->seat);
	}
}

/* A press keeps the pointer on its surface, unless a menu or a drag lets it roam. */
static struct hit find_target(struct pointer *pointer)
{
	double x = gesture_snap(pointer->cursor->x), y = gesture_snap(pointer->cursor->y);
	if (pointer->buttons > 0 && !wlr_seat_pointer_has_grab(pointer->seat)) {
		struct view *view = pointer->gesture.view;
		struct wlr_surface *surface = pointed_surface(pointer);
		return view && surface ? hit_locate(view, surface, x, y) : (struct hit){0};
	}
	struct window *window = touch_target(pointer->server->policy, x, y);
	return window ? hit_test(window->data, x, y) : (struct hit){0};
}

static void wake(struct pointer *pointer)
{
	if (!pointer->in_use) {
		pointer->in_use = true;
		show_default_cursor(pointer);
	}
	cursor_image_note_use(pointer->image);
}

static void moved(struct pointer *pointer, uint32_t time)
{
	struct wlr_cursor *cursor = pointer->cursor;
	wake(pointer);
	wlr_scene_node_set_position(&pointer->server->trees.drag_icon->node, (int)cursor->x,
	                            (int)cursor->y);
	if (pointer->buttons > 0) {
		gesture_move(&pointer->gesture, pointer->server, gesture_snap(cursor->x),
		             gesture_snap(cursor->y));
	}
	point_at(pointer, find_target(pointer), time);
	constraint_update(pointer->server->constraints);
}

static void handle_motion(void *owner, void *data)
{
	struct pointer *pointer = owner;
	struct wlr_pointer_motion_event event = *(struct wlr_pointer_motion_event *)data;
	if (!hand_to(pointer, NULL)) {
		return;
	}
	idle_note_input(pointer->server);
	constraint_filter(pointer->server->constraints, &event);
	wlr_cursor_move(pointer->cursor, &event.pointer->base, event.delta_x, event.delta_y);
	moved(pointer, event.time_msec);
}

/* A constraint parts the cursor from where such a device points, so its steps are followed then. */
static void handle_motion_absolute(void *owner, void *data)
{
	struct pointer *pointer = owner;
	const struct wlr_pointer_motion_absolute_event *event = data;
	struct wlr_cursor *cursor = pointer->cursor;
	double x = 0, y = 0;
	wlr_cursor_absolute_to_layout_coords(cursor, &event->pointer->base, event->x, event->y, &x, &y);
	bool held = constraint_update(pointer->server->constraints);
	double dx = x - (held ? pointer->pointed_x : cursor->x),
		   dy = y - (held ? pointer->pointed_y : cursor->y);
	pointer->pointed_x = x;
	pointer->pointed_y = y;
	/* It repeats its position with each button, which is no activity. */
	if (fabs(dx) + fabs(dy) > STILL) {
		handle_motion(pointer, &(struct wlr_pointer_motion_event){event->pointer, event->time_msec,
		                                                          dx, dy, dx, dy});
	} else if (hand_to(pointer, NULL)) {
		moved(pointer, event->time_msec);
	}
}

static void begin_press(struct pointer *pointer, uint32_t time)
{
	struct hit hit =
		gesture_down(&pointer->gesture, pointer->server, gesture_snap(pointer->cursor->x),
	                 gesture_snap(pointer->cursor->y));
	point_at(pointer, hit, time);
	if (!pointed_surface(pointer)) {
		/* The press is not for the client whose menu is open. It closes that, and goes on. */
		seat_end_popup_grab(pointer->server->seat);
		point_at(pointer, hit, time);
	}
}

/* With Super, the left button moves a window, the right resizes it and the middle closes it. */
static bool seize(struct pointer *pointer, uint32_t button)
{
	struct policy *policy = pointer->server->policy;
	struct wlr_keyboard *keyboard = wlr_seat_get_keyboard(pointer->seat);
	double x = gesture_snap(pointer->cursor->x), y = gesture_snap(pointer->cursor->y);
	bool super = keyboard && (wlr_keyboard_get_modifiers(keyboard) & WLR_MODIFIER_LOGO);
	struct window *window = super ? touch_window_at(policy, x, y, button == BTN_LEFT) : NULL;
	if (!window) {
		return false;
	}
	seat_end_popup_grab(pointer->server->seat);
	point_at(pointer, (struct hit){0}, 0);
	if (button == BTN_MIDDLE) {
		view_close(window->data);
	} else {
		gesture_seize(&pointer->gesture, window, x, y, button == BTN_RIGHT);
	}
	return true;
}

/* `pen` is NULL for a mouse. */
static void press(struct pointer *pointer, struct stylus *pen, uint32_t code, bool pressed,
                  uint32_t time)
{
	uint32_t button = pen ? stylus_mouse_button(code) : code;
	if (pressed ? idle_note_input(pointer->server) : button == pointer->waking_button) {
		pointer->waking_button = pressed ? button : 0;
		return;
	}
	if (!pressed && pointer->buttons == 0) {
		return;
	}
	wake(pointer);
	hand_to(pointer, pen);
	pointer->buttons += pressed ? 1 : -1;
	if (pressed && pointer->buttons == 1 && !seize(pointer, button)) {
		begin_press(pointer, time);
	} else if (pointer->buttons == 0) {
		gesture_up(&pointer->gesture);
	}
	if (!pen || !stylus_press(pen, code, pressed)) {
		wlr_seat_pointer_notify_button(pointer->seat, time, button, pressed);
	}
	if (pointer->buttons == 0) {
		gesture_end(&pointer->gesture, pointer->server);
	}
}

static void handle_button(void *owner, void *data)
{
	const struct wlr_pointer_button_event *event = data;
	press(owner, NULL, event->button, event->state == WL_POINTER_BUTTON_STATE_PRESSED,
	      event->time_msec);
}

void pointer_move_pen(struct pointer *pointer, struct stylus *pen, double x, double y,
                      uint32_t time)
{
	if (hand_to(pointer, pen)) {
		idle_note_input(pointer->server);
		wlr_cursor_warp_closest(pointer->cursor, NULL, x, y);
		moved(pointer, time);
		wlr_seat_pointer_notify_frame(pointer->seat);
	}
}

void pointer_press_pen(struct pointer *pointer, struct stylus *pen, uint32_t code, bool down,
                       uint32_t time)
{
	press(pointer, pen, code, down, time);
	wlr_seat_pointer_notify_frame(pointer->seat);
}

/* As after a finger, no cursor stays behind. */
void pointer_drop_pen(struct pointer *pointer, struct stylus *pen)
{
	if (pen != pointer->pen) {
		return;
	}
	point_at(pointer, (struct hit){0}, 0);
	pointer->pen = NULL;
	if (pointer->buttons == 0) {
		pointer->in_use = false;
		cursor_image_hide(pointer->image);
	}
}

static void handle_axis(void *owner, void *data)
{
	struct pointer *pointer = owner;
	const struct wlr_pointer_axis_event *event = data;
	if (idle_note_input(pointer->server)) {
		return;
	}
	if (pointer->pen && hand_to(pointer, NULL)) {
		moved(pointer, event->time_msec);
	}
	wlr_seat_pointer_notify_axis(pointer->seat, event->time_msec, event->orientation, event->delta,
	                             event->delta_discrete, event->source, event->relative_direction);
	ping_note_input(pointer->server, pointer->seat->pointer_state.focused_surface);
}

static void handle_frame(void *owner, void *data)
{
	struct pointer *pointer = owner;
	wlr_seat_pointer_notify_frame(pointer->seat);
}

/* Windows come, go and move under a pointer that is at rest. */
static void handle_settled(void *owner, void *data)
{
	struct pointer *pointer = owner;
	if (gesture_is_lost(&pointer->gesture, pointer->server)) {
		gesture_cancel(&pointer->gesture);
		point_at(pointer, (struct hit){0}, 0);
	}
	if (!pointer->in_use || pointer->buttons > 0) {
		return;
	}
	const struct wlr_seat_pointer_state *state = &pointer->seat->pointer_state;
	struct hit hit = find_target(pointer);
	if (pen_surface(pointer) || hit.surface != state->focused_surface ||
	    (hit.surface && (hit.x != state->sx || hit.y != state->sy))) {
		point_at(pointer, hit, clock_event_time());
		wlr_seat_pointer_notify_frame(pointer->seat);
	}
}

/* A held button keeps the pointer on a surface, and that client's image on the pointer. */
static void handle_keyguard(void *owner, void *data)
{
	struct pointer *pointer = owner;
	if (pointer->buttons > 0) {
		gesture_cancel(&pointer->gesture);
		point_at(pointer, (struct hit){0}, 0);
		show_default_cursor(pointer);
	}
}

static void handle_set_cursor(void *owner, void *data)
{
	struct pointer *pointer = owner;
	const struct wlr_seat_pointer_request_set_cursor_event *event = data;
	if (event->seat_client == pointer->seat->pointer_state.focused_client) {
		cursor_image_set_surface(pointer->image, event->surface, event->hotspot_x,
		                         event->hotspot_y);
	}
}

static void handle_set_shape(void *owner, void *data)
{
	struct pointer *pointer = owner;
	const struct wlr_cursor_shape_manager_v1_request_set_shape_event *event = data;
	const struct wlr_surface *surface = pointed_surface(pointer);
	if (surface && event->seat_client->client == wl_resource_get_client(surface->resource)) {
		cursor_image_set_shape(pointer->image, wlr_cursor_shape_v1_name(event->shape));
	}
}

bool pointer_start(struct server *server)
{
	struct pointer *pointer = SERVER_ADD_PART(server, struct pointer, NULL);
	struct wlr_cursor_shape_manager_v1 *shapes =
		wlr_cursor_shape_manager_v1_create(server->display, 1);
	if (!pointer || !shapes) {
		return false;
	}
	pointer->server = server;
	pointer->seat = server->seat->wlr;
	pointer->cursor = server->seat->cursor;
	pointer->gesture.id = TOUCH_POINTER;
	server->seat->pointer = pointer;
	pointer->image = server->seat->image;
	HOOK(pointer, &pointer->cursor->events.motion, handle_motion);
	HOOK(pointer, &pointer->cursor->events.motion_absolute, handle_motion_absolute);
	HOOK(pointer, &pointer->cursor->events.button, handle_button);
	HOOK(pointer, &pointer->cursor->events.axis, handle_axis);
	HOOK(pointer, &pointer->cursor->events.frame, handle_frame);
	HOOK(pointer, &pointer->seat->pointer_state.events.focus_change, handle_focus_change);
	HOOK(pointer, &pointer->seat->events.request_set_cursor, handle_set_cursor);
	HOOK(pointer, &shapes->events.request_set_shape, handle_set_shape);
	HOOK(pointer, &server->events.settled, handle_settled);
	HOOK(pointer, &server->events.keyguard, handle_keyguard);
	return true;
}
