#include "compositor/input/touchpad.h"

#include <wlr/types/wlr_pointer.h>
#include <wlr/types/wlr_pointer_gestures_v1.h>

#include "compositor/seat/seat.h"

struct touchpad {
	struct wlr_pointer_gestures_v1 *gestures;
	struct wlr_seat *seat;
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

bool touchpad_start(struct server *server)
{
	struct touchpad *pad = SERVER_ADD_PART(server, struct touchpad, NULL);
	if (!pad || !(pad->gestures = wlr_pointer_gestures_v1_create(server->display))) {
		return false;
	}
	struct wlr_cursor *cursor = server->seat->cursor;
	pad->seat = server->seat->wlr;
	HOOK(pad, &cursor->events.swipe_begin, relay_swipe_begin);
	HOOK(pad, &cursor->events.swipe_update, relay_swipe_update);
	HOOK(pad, &cursor->events.swipe_end, relay_swipe_end);
	HOOK(pad, &cursor->events.pinch_begin, relay_pinch_begin);
	HOOK(pad, &cursor->events.pinch_update, relay_pinch_update);
	HOOK(pad, &cursor->events.pinch_end, relay_pinch_end);
	HOOK(pad, &cursor->events.hold_begin, relay_hold_begin);
	HOOK(pad, &cursor->events.hold_end, relay_hold_end);
	return true;
}
