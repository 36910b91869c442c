#include "compositor/input/touchpad.h"

#include <math.h>
#include <wlr/types/wlr_pointer.h>
#include <wlr/types/wlr_pointer_gestures_v1.h>

#include "compositor/input/inhibit.h"
#include "compositor/input/overview.h"
#include "compositor/seat/idle.h"
#include "compositor/seat/seat.h"
#include "policy/desktop/switcher.h"

#define OVERVIEW_FINGERS 3
#define DECISIVE_DISTANCE 40

struct touchpad {
	struct server *server;
	struct wlr_pointer_gestures_v1 *gestures;
	struct wlr_seat *seat;
	enum {
		SWIPE_RELAYED,
		SWIPE_HELD_BACK, /* until its direction is clear */
		SWIPE_KEPT,
	} swipe;
	double dx, dy; /* of one that is held back */
	struct hook hooks[8];
};

/* Defines relay_NAME(), which sends the event of that name with these members of it. */
#define RELAY(name, ...) \
	static void relay_##name(void *owner, void *data) \
	{ \
		const struct touchpad *pad = owner; \
		const struct wlr_pointer_##name##_event *event = data; \
		wlr_pointer_gestures_v1_send_##name(pad->gestures, pad->seat, event->time_msec, \
		                                    __VA_ARGS__); \
	}

RELAY(swipe_begin, event->fingers)
RELAY(swipe_update, event->dx, event->dy)
RELAY(swipe_end, event->cancelled)
RELAY(pinch_begin, event->fingers)
RELAY(pinch_update, event->dx, event->dy, event->scale, event->rotation)
RELAY(pinch_end, event->cancelled)
RELAY(hold_begin, event->fingers)
RELAY(hold_end, event->cancelled)

/* The swipe is there where the default keys are. */
static bool may_take_swipe(const struct server *server)
{
	const struct config *config = server->options.config;
	return !config->single && !config->keys.no_defaults &&
	       !inhibit_is_active(server->seat->inhibit) && switcher_may_open(server->policy);
}

static void hand_over(struct touchpad *pad, uint32_t time)
{
	pad->swipe = SWIPE_RELAYED;
	wlr_pointer_gestures_v1_send_swipe_begin(pad->gestures, pad->seat, time, OVERVIEW_FINGERS);
	wlr_pointer_gestures_v1_send_swipe_update(pad->gestures, pad->seat, time, pad->dx, pad->dy);
}

static void handle_swipe_begin(void *owner, void *data)
{
	struct touchpad *pad = owner;
	const struct wlr_pointer_swipe_begin_event *event = data;
	pad->dx = pad->dy = 0;
	if (idle_note_input(pad->server)) {
		pad->swipe = SWIPE_KEPT;
	} else if (event->fingers == OVERVIEW_FINGERS && may_take_swipe(pad->server)) {
		pad->swipe = SWIPE_HELD_BACK;
	} else {
		pad->swipe = SWIPE_RELAYED;
		relay_swipe_begin(pad, data);
	}
}

static void handle_swipe_update(void *owner, void *data)
{
	struct touchpad *pad = owner;
	const struct wlr_pointer_swipe_update_event *event = data;
	if (pad->swipe == SWIPE_RELAYED) {
		relay_swipe_update(pad, data);
	}
	pad->dx += event->dx;
	pad->dy += event->dy;
	if (pad->swipe != SWIPE_HELD_BACK || hypot(pad->dx, pad->dy) < DECISIVE_DISTANCE) {
		return;
	}
	if (fabs(pad->dy) > fabs(pad->dx) &&
	    (pad->dy < 0 ? overview_open : overview_close)(pad->server)) {
		pad->swipe = SWIPE_KEPT;
	} else {
		hand_over(pad, event->time_msec);
	}
}

static void handle_swipe_end(void *owner, void *data)
{
	struct touchpad *pad = owner;
	if (pad->swipe == SWIPE_HELD_BACK) {
		hand_over(pad, ((const struct wlr_pointer_swipe_end_event *)data)->time_msec);
	}
	if (pad->swipe == SWIPE_RELAYED) {
		relay_swipe_end(pad, data);
	}
}

bool touchpad_start(struct server *server)
{
	struct touchpad *pad = SERVER_ADD_PART(server, struct touchpad, NULL);
	if (!pad || !(pad->gestures = wlr_pointer_gestures_v1_create(server->display))) {
		return false;
	}
	struct wlr_cursor *cursor = server->seat->cursor;
	pad->server = server;
	pad->seat = server->seat->wlr;
	HOOK(pad, &cursor->events.swipe_begin, handle_swipe_begin);
	HOOK(pad, &cursor->events.swipe_update, handle_swipe_update);
	HOOK(pad, &cursor->events.swipe_end, handle_swipe_end);
	HOOK(pad, &cursor->events.pinch_begin, relay_pinch_begin);
	HOOK(pad, &cursor->events.pinch_update, relay_pinch_update);
	HOOK(pad, &cursor->events.pinch_end, relay_pinch_end);
	HOOK(pad, &cursor->events.hold_begin, relay_hold_begin);
	HOOK(pad, &cursor->events.hold_end, relay_hold_end);
	return true;
}
