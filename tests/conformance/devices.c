#include "tests/conformance/devices.h"

#include <stdlib.h>
#include <wlcs/pointer.h>
#include <wlcs/touch.h>

struct mouse {
	WlcsPointer wlcs;
	struct puppet *puppet;
};

struct finger {
	WlcsTouch wlcs;
	struct puppet *puppet;
	int id;
};

static void move_to(WlcsPointer *wlcs, wl_fixed_t x, wl_fixed_t y)
{
	struct mouse *mouse = wl_container_of(wlcs, mouse, wlcs);
	puppet_act(mouse->puppet, (struct puppet_step){PUPPET_MOVE, .x = wl_fixed_to_double(x),
	                                               .y = wl_fixed_to_double(y)});
}

static void move_by(WlcsPointer *wlcs, wl_fixed_t x, wl_fixed_t y)
{
	struct mouse *mouse = wl_container_of(wlcs, mouse, wlcs);
	struct wlr_pointer *pointer = &mouse->puppet->pointer;
	double dx = wl_fixed_to_double(x), dy = wl_fixed_to_double(y);
	struct wlr_pointer_motion_event event = {pointer, clock_event_time(), dx, dy, dx, dy};
	wl_signal_emit_mutable(&pointer->events.motion, &event);
	wl_signal_emit_mutable(&pointer->events.frame, pointer);
}

static void press(WlcsPointer *wlcs, int button)
{
	struct mouse *mouse = wl_container_of(wlcs, mouse, wlcs);
	puppet_act(mouse->puppet, (struct puppet_step){PUPPET_BUTTON, button, .down = true});
}

static void release(WlcsPointer *wlcs, int button)
{
	struct mouse *mouse = wl_container_of(wlcs, mouse, wlcs);
	puppet_act(mouse->puppet, (struct puppet_step){PUPPET_BUTTON, button, .down = false});
}

static void destroy_mouse(WlcsPointer *wlcs)
{
	struct mouse *mouse = wl_container_of(wlcs, mouse, wlcs);
	free(mouse);
}

WlcsPointer *devices_create_pointer(struct puppet *puppet)
{
	struct mouse *mouse = malloc(sizeof(*mouse));
	if (!mouse) {
		abort();
	}
	mouse->puppet = puppet;
	mouse->wlcs = (WlcsPointer){
		.version = 1,
		.move_absolute = move_to,
		.move_relative = move_by,
		.button_up = release,
		.button_down = press,
		.destroy = destroy_mouse,
	};
	return &mouse->wlcs;
}

/* A finger's coordinates are whole pixels, in spite of their type. */
static void land(WlcsTouch *wlcs, wl_fixed_t x, wl_fixed_t y)
{
	struct finger *finger = wl_container_of(wlcs, finger, wlcs);
	puppet_act(finger->puppet, (struct puppet_step){PUPPET_FINGER, finger->id, true, x, y});
}

static void slide(WlcsTouch *wlcs, wl_fixed_t x, wl_fixed_t y)
{
	struct finger *finger = wl_container_of(wlcs, finger, wlcs);
	puppet_act(finger->puppet, (struct puppet_step){PUPPET_FINGER_MOVE, finger->id, true, x, y});
}

static void lift(WlcsTouch *wlcs)
{
	struct finger *finger = wl_container_of(wlcs, finger, wlcs);
	puppet_act(finger->puppet, (struct puppet_step){PUPPET_FINGER, finger->id, .down = false});
}

static void destroy_finger(WlcsTouch *wlcs)
{
	struct finger *finger = wl_container_of(wlcs, finger, wlcs);
	free(finger);
}

WlcsTouch *devices_create_finger(struct puppet *puppet, int id)
{
	struct finger *finger = malloc(sizeof(*finger));
	if (!finger) {
		abort();
	}
	finger->puppet = puppet;
	finger->id = id;
	finger->wlcs = (WlcsTouch){
		.version = 1,
		.touch_down = land,
		.touch_move = slide,
		.touch_up = lift,
		.destroy = destroy_finger,
	};
	return &finger->wlcs;
}
