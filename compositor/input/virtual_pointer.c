#include "compositor/input/virtual_pointer.h"

#include <linux/input-event-codes.h>
#include <stdio.h>
#include <stdlib.h>
#include <wlr/interfaces/wlr_pointer.h>
#include <wlr/types/wlr_output.h>
#include <wlr/types/wlr_output_layout.h>

#include "compositor/base/resource.h"
#include "compositor/clients/gate.h"
#include "compositor/control/incident.h"
#include "compositor/outputs/output.h"
#include "compositor/seat/seat.h"
#include "policy/routing/touch.h"
#include "policy/showing/keyguard.h"
#include "policy/showing/sensitive.h"
#include "wlr-virtual-pointer-unstable-v1-protocol.h"

#define BUTTON_COUNT (BTN_JOYSTICK - BTN_MOUSE)
#define AXIS_COUNT 2

/* Owned by its resource. */
struct virtual_pointer {
	struct gate gate;
	struct wlr_pointer wlr;
	char output[64]; /* what absolute positions refer to; empty for the whole layout */
	bool held[BUTTON_COUNT];

	/* Scrolling waits for the end of the frame, because a frame may have only one source. */
	enum wl_pointer_axis_source source;
	struct wlr_pointer_axis_event axes[AXIS_COUNT]; /* unused without `pointer` */
	struct hook hooks[1];
};

/* It may not even move onto a guarded window, where the user's next click would land. */
static bool may_act_at(struct virtual_pointer *pointer, double x, double y)
{
	struct server *server = pointer->gate.server;
	wlr_output_layout_closest_point(server->layout, NULL, x, y, &x, &y);
	return gate_knock(&pointer->gate, "a virtual pointer") == GATE_OPEN &&
	       keyguard_lets_inject(pointer->gate.package) &&
	       sensitive_admits(touch_route(server->policy, x, y).winner, true);
}

static bool may_act(struct virtual_pointer *pointer)
{
	const struct wlr_cursor *cursor = pointer->gate.server->seat->cursor;
	return may_act_at(pointer, cursor->x, cursor->y);
}

static void move_to(struct virtual_pointer *pointer, double x, double y)
{
	const struct wlr_cursor *cursor = pointer->gate.server->seat->cursor;
	if (may_act_at(pointer, x, y)) {
		double dx = x - cursor->x, dy = y - cursor->y;
		struct wlr_pointer_motion_event event = {&pointer->wlr, clock_event_time(), dx, dy, dx, dy};
		wl_signal_emit_mutable(&pointer->wlr.events.motion, &event);
	}
}

static void motion(struct wl_client *client, struct wl_resource *resource, uint32_t time,
                   wl_fixed_t dx, wl_fixed_t dy)
{
	struct virtual_pointer *pointer = wl_resource_get_user_data(resource);
	const struct wlr_cursor *cursor = pointer->gate.server->seat->cursor;
	move_to(pointer, cursor->x + wl_fixed_to_double(dx), cursor->y + wl_fixed_to_double(dy));
}

static void motion_absolute(struct wl_client *client, struct wl_resource *resource, uint32_t time,
                            uint32_t x, uint32_t y, uint32_t x_extent, uint32_t y_extent)
{
	struct virtual_pointer *pointer = wl_resource_get_user_data(resource);
	struct server *server = pointer->gate.server;
	const struct output *output = output_find(server, pointer->output);
	struct wlr_box box;
	wlr_output_layout_get_box(server->layout, output ? output->wlr : NULL, &box);
	if (x_extent == 0 || y_extent == 0) {
		return;
	}
	/* On one output, a position is in the panel's own coordinates, as a capture's pixels are. */
	struct wlr_fbox at = {(double)x / x_extent, (double)y / y_extent, 0, 0};
	wlr_fbox_transform(&at, &at, output ? output->wlr->transform : WL_OUTPUT_TRANSFORM_NORMAL, 1,
	                   1);
	move_to(pointer, box.x + box.width * at.x, box.y + box.height * at.y);
}

static void set_button(struct virtual_pointer *pointer, uint32_t index, bool down)
{
	if (pointer->held[index] != down) {
		pointer->held[index] = down;
		struct wlr_pointer_button_event event = {&pointer->wlr, clock_event_time(),
		                                         BTN_MOUSE + index, down};
		wl_signal_emit_mutable(&pointer->wlr.events.button, &event);
	}
}

static void report_if_guarded(struct server *server)
{
	const struct wlr_cursor *cursor = server->seat->cursor;
	struct window *winner = touch_route(server->policy, cursor->x, cursor->y).winner;
	if (!sensitive_admits(winner, true)) {
		incident_touch_dropped(server, (struct route){winner, DROP_GUARDED, winner});
	}
}

static void button(struct wl_client *client, struct wl_resource *resource, uint32_t time,
                   uint32_t code, uint32_t state)
{
	struct virtual_pointer *pointer = wl_resource_get_user_data(resource);
	bool down = state != WL_POINTER_BUTTON_STATE_RELEASED;
	if (code - BTN_MOUSE < BUTTON_COUNT && (!down || may_act(pointer))) {
		set_button(pointer, code - BTN_MOUSE, down);
	} else if (down && pointer->gate.state == GATE_OPEN) {
		report_if_guarded(pointer->gate.server);
	}
}

static void axis_discrete(struct wl_client *client, struct wl_resource *resource, uint32_t time,
                          uint32_t axis, wl_fixed_t value, int32_t steps)
{
	struct virtual_pointer *pointer = wl_resource_get_user_data(resource);
	if (axis >= AXIS_COUNT) {
		wl_resource_post_error(resource, ZWLR_VIRTUAL_POINTER_V1_ERROR_INVALID_AXIS,
		                       "an axis is vertical (0) or horizontal (1)");
		return;
	}
	pointer->axes[axis] = (struct wlr_pointer_axis_event){
		.pointer = &pointer->wlr,
		.orientation = axis,
		.delta = wl_fixed_to_double(value),
		.delta_discrete =
			clamp(steps, -LIMIT_COORDINATE, LIMIT_COORDINATE) * WLR_POINTER_AXIS_DISCRETE_STEP,
	};
}

static void axis_smooth(struct wl_client *client, struct wl_resource *resource, uint32_t time,
                        uint32_t axis, wl_fixed_t value)
{
	axis_discrete(client, resource, time, axis, value, 0);
}

static void axis_stop(struct wl_client *client, struct wl_resource *resource, uint32_t time,
                      uint32_t axis)
{
	axis_discrete(client, resource, time, axis, 0, 0);
}

static void axis_source(struct wl_client *client, struct wl_resource *resource, uint32_t source)
{
	if (source > WL_POINTER_AXIS_SOURCE_WHEEL_TILT) {
		wl_resource_post_error(resource, ZWLR_VIRTUAL_POINTER_V1_ERROR_INVALID_AXIS_SOURCE,
		                       "%u is no wl_pointer.axis_source", source);
		return;
	}
	((struct virtual_pointer *)wl_resource_get_user_data(resource))->source = source;
}

static void frame(struct wl_client *client, struct wl_resource *resource)
{
	struct virtual_pointer *pointer = wl_resource_get_user_data(resource);
	for (struct wlr_pointer_axis_event *event = pointer->axes; event < pointer->axes + AXIS_COUNT;
	     event++) {
		if (event->pointer && may_act(pointer)) {
			event->time_msec = clock_event_time();
			event->source = pointer->source;
			wl_signal_emit_mutable(&pointer->wlr.events.axis, event);
		}
		event->pointer = NULL;
	}
	pointer->source = WL_POINTER_AXIS_SOURCE_WHEEL;
	if (pointer->gate.state == GATE_OPEN) {
		wl_signal_emit_mutable(&pointer->wlr.events.frame, &pointer->wlr);
	}
}

static void let_go(struct gate *gate)
{
	struct virtual_pointer *pointer = wl_container_of(gate, pointer, gate);
	for (uint32_t index = 0; index < BUTTON_COUNT; index++) {
		if (pointer->held[index]) {
			set_button(pointer, index, false);
			wl_signal_emit_mutable(&pointer->wlr.events.frame, &pointer->wlr);
		}
	}
}

/* A button that stayed down would keep the user's own from reaching the keyguard. */
static void handle_keyguard(void *owner, void *data)
{
	let_go(&((struct virtual_pointer *)owner)->gate);
}

static void destroy_pointer(struct wl_resource *resource)
{
	struct virtual_pointer *pointer = wl_resource_get_user_data(resource);
	let_go(&pointer->gate);
	wlr_pointer_finish(&pointer->wlr);
	UNHOOK(pointer);
	gate_finish(&pointer->gate);
	free(pointer);
}

static const struct zwlr_virtual_pointer_v1_interface pointer_requests = {
	.motion = motion,
	.motion_absolute = motion_absolute,
	.button = button,
	.axis = axis_smooth,
	.frame = frame,
	.axis_source = axis_source,
	.axis_stop = axis_stop,
	.axis_discrete = axis_discrete,
	.destroy = resource_handle_destroy,
};

static void create_on_output(struct wl_client *client, struct wl_resource *manager,
                             struct wl_resource *seat, struct wl_resource *output, uint32_t id)
{
	static const struct wlr_pointer_impl impl = {.name = "virtual pointer"};
	static const struct resource_class class = {&zwlr_virtual_pointer_v1_interface,
	                                            &pointer_requests, sizeof(struct virtual_pointer),
	                                            destroy_pointer};
	struct server *server = wl_resource_get_user_data(manager);
	struct wl_resource *resource =
		resource_create(&class, client, wl_resource_get_version(manager), id);
	if (!resource) {
		return;
	}
	struct virtual_pointer *pointer = wl_resource_get_user_data(resource);
	const struct wlr_output *wlr = output ? wlr_output_from_resource(output) : NULL;
	snprintf(pointer->output, sizeof(pointer->output), "%s", wlr ? wlr->name : "");
	gate_init(&pointer->gate, server, client, PERMISSION_INPUT, let_go);
	HOOK(pointer, &server->events.keyguard, handle_keyguard);
	wlr_pointer_init(&pointer->wlr, &impl, impl.name);
	wl_signal_emit(&server->events.new_input, &pointer->wlr.base);
	gate_foresee(&pointer->gate);
}

static void create_pointer(struct wl_client *client, struct wl_resource *manager,
                           struct wl_resource *seat, uint32_t id)
{
	create_on_output(client, manager, seat, NULL, id);
}

bool virtual_pointer_start(struct server *server)
{
	static const struct zwlr_virtual_pointer_manager_v1_interface requests = {
		.create_virtual_pointer = create_pointer,
		.destroy = resource_handle_destroy,
		.create_virtual_pointer_with_output = create_on_output,
	};
	static const struct resource_class class = {
		.interface = &zwlr_virtual_pointer_manager_v1_interface,
		.implementation = &requests,
	};
	return resource_offer(server->display, &class, 2, server);
}
