#include "compositor/input/gesture.h"

#include <math.h>

#include "compositor/control/incident.h"
#include "compositor/roles/popup.h"
#include "compositor/seat/ping.h"
#include "policy/routing/touch.h"

#define FIXED_STEPS 256
#define NOISE 1e-6

double gesture_snap(double coordinate)
{
	return floor((coordinate + NOISE) * FIXED_STEPS) / FIXED_STEPS;
}

static struct view *holder(const struct gesture *gesture, struct server *server)
{
	const struct contact *contact = touch_contact(server->policy, gesture->id);
	return contact && contact->window && !contact->drag.active ? contact->window->data : NULL;
}

static void tell(const struct gesture *gesture, enum view_phase phase)
{
	if (gesture->view) {
		wl_signal_emit(
			&gesture->view->events.gesture,
			&(struct view_gesture){phase, gesture->id, gesture->x, gesture->y, gesture->obscured});
	}
	if (gesture->view && (phase == VIEW_DOWN || phase == VIEW_UP)) {
		ping_note_input(gesture->view->server, gesture->view->surface);
	}
}

struct hit gesture_begin(struct gesture *gesture, struct server *server)
{
	double x = gesture->x, y = gesture->y;
	gesture->view = holder(gesture, server);
	if (!gesture->view) {
		return (struct hit){0};
	}
	gesture->obscured = touch_contact(server->policy, gesture->id)->obscured;
	tell(gesture, VIEW_DOWN);
	struct hit hit = hit_test(gesture->view, x, y);
	return hit.surface ? hit : hit_locate(gesture->view, gesture->view->surface, x, y);
}

struct hit gesture_down(struct gesture *gesture, struct server *server, double x, double y)
{
	gesture->x = x;
	gesture->y = y;
	struct route route = touch_route(server->policy, x, y);
	touch_down(server->policy, gesture->id, x, y);
	if (route.drop != DROP_NONE && !holder(gesture, server)) {
		incident_touch_dropped(server, route);
	}
	server_settle(server);
	const struct contact *contact = touch_contact(server->policy, gesture->id);
	if (contact && route.drop == DROP_NONE) {
		popup_note_press(server, contact->window);
	}
	return gesture_begin(gesture, server);
}

void gesture_seize(struct gesture *gesture, struct window *window, double x, double y, bool resize)
{
	gesture->x = x;
	gesture->y = y;
	touch_seize(window, x, y, resize);
	server_settle(((struct view *)window->data)->server);
}

enum gesture_step gesture_move(struct gesture *gesture, struct server *server, double x, double y)
{
	if (x == gesture->x && y == gesture->y) {
		return GESTURE_STILL;
	}
	gesture->x = x;
	gesture->y = y;
	const struct view *before = holder(gesture, server);
	touch_move(server->policy, gesture->id, x, y);
	const struct view *after = holder(gesture, server);
	bool slipped = after && after != before;
	server_settle(server);
	tell(gesture, VIEW_MOVE);
	return slipped ? GESTURE_SLIPPED : GESTURE_MOVED;
}

void gesture_up(struct gesture *gesture)
{
	tell(gesture, VIEW_UP);
	gesture->view = NULL;
}

void gesture_end(struct gesture *gesture, struct server *server)
{
	touch_up(server->policy, gesture->id);
	server_settle(server);
}

bool gesture_is_lost(const struct gesture *gesture, struct server *server)
{
	return gesture->view && gesture->view != holder(gesture, server);
}

void gesture_cancel(struct gesture *gesture)
{
	tell(gesture, VIEW_CANCEL);
	gesture->view = NULL;
}
