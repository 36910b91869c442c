#include "compositor/input/touchscreen.h"

#include <wlr/types/wlr_compositor.h>
#include <wlr/types/wlr_data_device.h>
#include <wlr/types/wlr_scene.h>
#include <wlr/types/wlr_touch.h>

#include "compositor/base/compat.h"
#include "compositor/input/gesture.h"
#include "compositor/seat/idle.h"
#include "compositor/seat/seat.h"
#include "policy/routing/swipe.h"
#include "policy/routing/touch.h"

#define MAX_FINGERS (LIMIT_CONTACTS - 1)

struct finger {
	bool down;
	struct gesture gesture;
};

struct touchscreen {
	struct server *server;
	struct wlr_seat *seat;
	struct wlr_cursor *cursor;
	struct finger fingers[MAX_FINGERS];
	struct hook hooks[6];
};

/* NOLINTBEGIN(bugprone-macro-parentheses): `item` is a name to declare */
#define each_finger(item, screen) \
	for (struct finger *item = (screen)->fingers; item < (screen)->fingers + MAX_FINGERS; item++)
/* NOLINTEND(bugprone-macro-parentheses) */

static struct finger *find_finger(struct touchscreen *screen, int id)
{
	each_finger (finger, screen) {
		if (finger->down && finger->gesture.id == id) {
			return finger;
		}
	}
	return NULL;
}

static struct finger *free_finger(struct touchscreen *screen)
{
	each_finger (finger, screen) {
		if (!finger->down) {
			return finger;
		}
	}
	return NULL;
}

/* wl_touch can cancel only all of a client's fingers at once. */
static void cancel(struct touchscreen *screen, struct finger *finger)
{
	struct wlr_touch_point *point = wlr_seat_touch_get_point(screen->seat, finger->gesture.id);
	gesture_cancel(&finger->gesture);
	if (!point) {
		return;
	}
	struct wlr_seat_client *client = point->client;
	each_finger (other, screen) {
		point = other->down ? wlr_seat_touch_get_point(screen->seat, other->gesture.id) : NULL;
		if (point && point->client == client) {
			gesture_cancel(&other->gesture);
		}
	}
	/* A popup's grab would keep it from the client. */
	if (!screen->seat->touch_state.grab->interface->wl_cancel) {
		wlr_seat_touch_send_cancel(screen->seat, client);
	}
	wlr_seat_touch_notify_cancel(screen->seat, client);
}

static bool send_down(struct touchscreen *screen, struct hit hit, uint32_t time, int id)
{
	return hit.surface && compat_accepts_touch(screen->seat, hit.surface) &&
	       wlr_seat_touch_notify_down(screen->seat, hit.surface, time, id, hit.x, hit.y);
}

static void land(struct touchscreen *screen, struct hit hit, uint32_t time, int id)
{
	if (!send_down(screen, hit, time, id)) {
		/* The touch is not for the client whose menu is open. It closes that, and goes on. */
		seat_end_popup_grab(screen->server->seat);
		send_down(screen, hit, time, id);
	}
}

/* Turns fractions of a device into screen coordinates. */
static void locate(struct touchscreen *screen, struct wlr_touch *touch, double *x, double *y)
{
	wlr_cursor_absolute_to_layout_coords(screen->cursor, &touch->base, *x, *y, x, y);
	*x = gesture_snap(*x);
	*y = gesture_snap(*y);
}

static void handle_down(void *owner, void *data)
{
	struct touchscreen *screen = owner;
	const struct wlr_touch_down_event *event = data;
	struct finger *finger = free_finger(screen);
	if (idle_note_input(screen->server) || !finger || event->touch_id < 0 ||
	    find_finger(screen, event->touch_id)) {
		return;
	}
	double x = event->x, y = event->y;
	locate(screen, event->touch, &x, &y);
	*finger = (struct finger){.down = true, .gesture.id = event->touch_id};
	land(screen, gesture_down(&finger->gesture, screen->server, x, y), event->time_msec,
	     event->touch_id);
}

static bool drags_data(const struct touchscreen *screen, int id)
{
	const struct wlr_drag *drag = screen->seat->drag;
	return drag && drag->grab_type == WLR_DRAG_GRAB_KEYBOARD_TOUCH && drag->touch_id == id;
}

/* A finger that drags data is over whatever it would touch there. */
static void move_drag(struct touchscreen *screen, int id, double x, double y, uint32_t time)
{
	struct window *window = touch_target(screen->server->policy, x, y);
	struct hit hit = window ? hit_test(window->data, x, y) : (struct hit){0};
	wlr_scene_node_set_position(&screen->server->trees.drag_icon->node, (int)x, (int)y);
	if (hit.surface) {
		wlr_seat_touch_point_focus(screen->seat, hit.surface, time, id, hit.x, hit.y);
		wlr_seat_touch_notify_motion(screen->seat, time, id, hit.x, hit.y);
	} else {
		wlr_seat_touch_point_clear_focus(screen->seat, time, id);
		/* wlroots does not tell the drag, which would drop on the last window that it was over. */
		struct wlr_seat_touch_grab *grab = screen->seat->touch_state.grab;
		grab->interface->enter(grab, time, wlr_seat_touch_get_point(screen->seat, id));
	}
}

static void handle_motion(void *owner, void *data)
{
	struct touchscreen *screen = owner;
	const struct wlr_touch_motion_event *event = data;
	struct finger *finger = find_finger(screen, event->touch_id);
	if (!finger) {
		return;
	}
	double x = event->x, y = event->y;
	locate(screen, event->touch, &x, &y);
	if (x != finger->gesture.x || y != finger->gesture.y) {
		idle_note_input(screen->server);
	}
	if (drags_data(screen, event->touch_id)) {
		swipe_abort(screen->server->policy);
	}
	enum gesture_step step = gesture_move(&finger->gesture, screen->server, x, y);
	if (step == GESTURE_SLIPPED) {
		land(screen, gesture_begin(&finger->gesture, screen->server), event->time_msec,
		     event->touch_id);
	}
	if (step != GESTURE_MOVED) {
		return;
	}

	struct wlr_touch_point *point = wlr_seat_touch_get_point(screen->seat, event->touch_id);
	if (point && drags_data(screen, event->touch_id)) {
		move_drag(screen, event->touch_id, x, y, event->time_msec);
	} else if (point && point->surface && finger->gesture.view) {
		struct hit hit = hit_locate(finger->gesture.view, point->surface, x, y);
		wlr_seat_touch_notify_motion(screen->seat, event->time_msec, event->touch_id, hit.x, hit.y);
	}
}

static void handle_up(void *owner, void *data)
{
	struct touchscreen *screen = owner;
	const struct wlr_touch_up_event *event = data;
	struct finger *finger = find_finger(screen, event->touch_id);
	if (finger) {
		finger->down = false;
		bool misses = drags_data(screen, event->touch_id) && !screen->seat->drag->focus;
		gesture_up(&finger->gesture);
		compat_touch_notify_up(screen->seat, event->time_msec, event->touch_id);
		/* wlroots would leave the source waiting. */
		if (misses) {
			wlr_data_source_destroy(screen->seat->drag_source);
		}
		gesture_end(&finger->gesture, screen->server);
	}
}

static void handle_cancel(void *owner, void *data)
{
	struct touchscreen *screen = owner;
	const struct wlr_touch_cancel_event *event = data;
	struct finger *finger = find_finger(screen, event->touch_id);
	if (finger) {
		finger->down = false;
		cancel(screen, finger);
		touch_cancel(screen->server->policy, event->touch_id);
		server_settle(screen->server);
	}
}

static void handle_frame(void *owner, void *data)
{
	struct touchscreen *screen = owner;
	wlr_seat_touch_notify_frame(screen->seat);
}

static void handle_settled(void *owner, void *data)
{
	struct touchscreen *screen = owner;
	each_finger (finger, screen) {
		if (!gesture_is_lost(&finger->gesture, screen->server)) {
			continue;
		}
		/* A drag of data outlasts the window that it began in. */
		if (drags_data(screen, finger->gesture.id)) {
			gesture_cancel(&finger->gesture);
		} else {
			cancel(screen, finger);
		}
	}
}

bool touchscreen_start(struct server *server)
{
	struct touchscreen *screen = SERVER_ADD_PART(server, struct touchscreen, NULL);
	if (!screen) {
		return false;
	}
	screen->server = server;
	screen->seat = server->seat->wlr;
	screen->cursor = server->seat->cursor;
	HOOK(screen, &screen->cursor->events.touch_down, handle_down);
	HOOK(screen, &screen->cursor->events.touch_motion, handle_motion);
	HOOK(screen, &screen->cursor->events.touch_up, handle_up);
	HOOK(screen, &screen->cursor->events.touch_cancel, handle_cancel);
	HOOK(screen, &screen->cursor->events.touch_frame, handle_frame);
	HOOK(screen, &server->events.settled, handle_settled);
	return true;
}
