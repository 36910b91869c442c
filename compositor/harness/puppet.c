#include "compositor/harness/puppet.h"

#include <linux/input-event-codes.h>
#include <string.h>
#include <wlr/interfaces/wlr_keyboard.h>
#include <wlr/interfaces/wlr_pointer.h>
#include <wlr/interfaces/wlr_tablet_tool.h>
#include <wlr/interfaces/wlr_touch.h>
#include <wlr/types/wlr_output_layout.h>

#include "compositor/input/mapping.h"

#define X11_PATIENCE_MS 1000
#define X11_KEYMAP_PATIENCE_MS 10000 /* keys read after their keymap has gone are garbled */
#define WHEEL_CLICK_DISTANCE 15
#define SWIPE_STEPS 8

void puppet_script_add(struct puppet_script *script, struct puppet_step step)
{
	struct puppet_step *added = wl_array_add(&script->steps, sizeof(step));
	if (added) {
		*added = step;
	} else {
		script->out_of_memory = true;
	}
}

void puppet_script_finish(struct puppet_script *script)
{
	wl_array_release(&script->steps);
	xkb_keymap_unref(script->keymap);
}

static void act_pointer(struct wlr_pointer *pointer, struct puppet_step step, uint32_t time)
{
	if (step.action == PUPPET_MOVE) {
		struct wlr_pointer_motion_absolute_event event = {pointer, time, step.x, step.y};
		wl_signal_emit_mutable(&pointer->events.motion_absolute, &event);
	} else if (step.action == PUPPET_BUTTON) {
		struct wlr_pointer_button_event event = {pointer, time, step.code, step.down};
		wl_signal_emit_mutable(&pointer->events.button, &event);
	} else {
		struct wlr_pointer_axis_event event = {
			.pointer = pointer,
			.time_msec = time,
			.source = WL_POINTER_AXIS_SOURCE_WHEEL,
			.orientation = step.action == PUPPET_SCROLL ? WL_POINTER_AXIS_VERTICAL_SCROLL
		                                                : WL_POINTER_AXIS_HORIZONTAL_SCROLL,
			.delta = step.code * WHEEL_CLICK_DISTANCE,
			.delta_discrete = step.code * WLR_POINTER_AXIS_DISCRETE_STEP,
		};
		wl_signal_emit_mutable(&pointer->events.axis, &event);
	}
	wl_signal_emit_mutable(&pointer->events.frame, pointer);
}

static void act_swipe(struct wlr_pointer *pointer, struct puppet_step step, uint32_t time)
{
	struct wlr_pointer_swipe_begin_event begin = {pointer, time, step.code};
	struct wlr_pointer_swipe_update_event update = {pointer, time, step.code, step.x / SWIPE_STEPS,
	                                                step.y / SWIPE_STEPS};
	struct wlr_pointer_swipe_end_event end = {pointer, time, false};
	wl_signal_emit_mutable(&pointer->events.swipe_begin, &begin);
	for (int i = 0; i < SWIPE_STEPS; i++) {
		wl_signal_emit_mutable(&pointer->events.swipe_update, &update);
	}
	wl_signal_emit_mutable(&pointer->events.swipe_end, &end);
}

static void act_finger(struct wlr_touch *touch, struct puppet_step step, uint32_t time)
{
	if (step.action == PUPPET_FINGER_MOVE) {
		struct wlr_touch_motion_event event = {touch, time, step.code, step.x, step.y};
		wl_signal_emit_mutable(&touch->events.motion, &event);
	} else if (step.down) {
		struct wlr_touch_down_event event = {touch, time, step.code, step.x, step.y};
		wl_signal_emit_mutable(&touch->events.down, &event);
	} else {
		struct wlr_touch_up_event event = {touch, time, step.code};
		wl_signal_emit_mutable(&touch->events.up, &event);
	}
	wl_signal_emit_mutable(&touch->events.frame, NULL);
}

static void plug_tablet(struct puppet *puppet)
{
	static const struct wlr_tablet_impl impl = {.name = "harness tablet"};
	wlr_tablet_init(&puppet->tablet, &impl, impl.name);
	puppet->tablet.data = (char *)MAPPING_EVERYWHERE;
	puppet->pen = (struct wlr_tablet_tool){.type = WLR_TABLET_TOOL_TYPE_PEN, .pressure = true};
	wl_signal_init(&puppet->pen.events.destroy);
	wl_signal_emit(&puppet->server->events.new_input, &puppet->tablet.base);
}

/* The seat passes over a tip or a button that has not changed. */
static void act_pen(struct puppet *puppet, struct puppet_step step, uint32_t time)
{
	struct wlr_tablet *tablet = &puppet->tablet;
	struct wlr_tablet_tool *pen = &puppet->pen;
	bool near = step.action == PUPPET_PEN;
	if (!tablet->impl) {
		plug_tablet(puppet);
	}
	if (near != puppet->pen_is_near) {
		struct wlr_tablet_tool_proximity_event event = {tablet, pen, time, step.x, step.y, near};
		puppet->pen_is_near = near;
		wl_signal_emit_mutable(&tablet->events.proximity, &event);
	}
	uint32_t axes = WLR_TABLET_TOOL_AXIS_X | WLR_TABLET_TOOL_AXIS_Y | WLR_TABLET_TOOL_AXIS_PRESSURE;
	struct wlr_tablet_tool_axis_event axis = {
		tablet, pen, time, axes, step.x, step.y, .pressure = step.code / 100.0};
	struct wlr_tablet_tool_tip_event tip = {tablet, pen, time, step.x, step.y, step.code > 0};
	struct wlr_tablet_tool_button_event button = {tablet, pen, time, BTN_STYLUS, step.down};
	wl_signal_emit_mutable(&tablet->events.axis, &axis);
	wl_signal_emit_mutable(&tablet->events.tip, &tip);
	wl_signal_emit_mutable(&tablet->events.button, &button);
}

void puppet_act(struct puppet *puppet, struct puppet_step step)
{
	uint32_t time = clock_event_time();
	if (step.action == PUPPET_KEY) {
		struct wlr_keyboard_key_event event = {time, step.code, true, step.down};
		wlr_keyboard_notify_key(&puppet->keyboard, &event);
		return;
	}
	if (step.action == PUPPET_SWIPE) {
		act_swipe(&puppet->pointer, step, time);
		return;
	}
	struct wlr_box all;
	wlr_output_layout_get_box(puppet->server->layout, NULL, &all);
	if (!wlr_box_empty(&all)) {
		step.x = (step.x - all.x) / all.width;
		step.y = (step.y - all.y) / all.height;
	}
	if (step.action == PUPPET_FINGER || step.action == PUPPET_FINGER_MOVE) {
		act_finger(&puppet->touch, step, time);
	} else if (step.action == PUPPET_PEN || step.action == PUPPET_PEN_AWAY) {
		act_pen(puppet, step, time);
	} else {
		act_pointer(&puppet->pointer, step, time);
	}
}

/* The end of the script counts as one more wait. */
static void play_until_wait(struct puppet *puppet)
{
	const struct puppet_step *steps = puppet->script->steps.data;
	size_t count = puppet->script->steps.size / sizeof(*steps);
	for (; puppet->next < count && steps[puppet->next].action != PUPPET_WAIT; puppet->next++) {
		puppet_act(puppet, steps[puppet->next]);
	}
	puppet->next++;
	/* X11's pongs cannot be told apart, so with a keymap at stake no ping is left under way. */
	int x11_ms = puppet->next > count ? X11_PATIENCE_MS : 0;
	receipt_await(&puppet->receipt, puppet->script->keymap ? X11_KEYMAP_PATIENCE_MS : x11_ms);
}

static void handle_receipt(struct receipt *receipt)
{
	struct puppet *puppet = wl_container_of(receipt, puppet, receipt);
	if (puppet->next <= puppet->script->steps.size / sizeof(struct puppet_step)) {
		play_until_wait(puppet);
		return;
	}
	if (puppet->script->keymap) {
		wlr_keyboard_set_keymap(&puppet->keyboard, puppet->layout);
	}
	receipt_watch(receipt, false);
	puppet->script = NULL;
	puppet->done(puppet);
}

void puppet_play(struct puppet *puppet, const struct puppet_script *script)
{
	puppet->script = script;
	puppet->next = 0;
	if (script->keymap) {
		wlr_keyboard_set_keymap(&puppet->keyboard, script->keymap);
	}
	receipt_watch(&puppet->receipt, true);
	play_until_wait(puppet);
}

/* The seat has just set the keyboard up as it does any other. */
static void follow_config(void *owner, void *data)
{
	struct puppet *puppet = owner;
	/* On a slow machine a key would otherwise repeat before its release is read. */
	wlr_keyboard_set_repeat_info(&puppet->keyboard, 0, 0);
	xkb_keymap_unref(puppet->layout);
	puppet->layout = puppet->keyboard.keymap ? xkb_keymap_ref(puppet->keyboard.keymap) : NULL;
}

bool puppet_init(struct puppet *puppet, struct server *server, void (*done)(struct puppet *puppet))
{
	static const struct wlr_pointer_impl pointer = {.name = "harness pointer"};
	static const struct wlr_touch_impl touch = {.name = "harness touchscreen"};
	static const struct wlr_keyboard_impl keyboard = {.name = "harness keyboard"};
	puppet->server = server;
	puppet->done = done;
	wlr_pointer_init(&puppet->pointer, &pointer, pointer.name);
	wlr_touch_init(&puppet->touch, &touch, touch.name);
	puppet->touch.output_name = strdup(MAPPING_EVERYWHERE);
	wlr_keyboard_init(&puppet->keyboard, &keyboard, keyboard.name);
	wl_signal_emit(&server->events.new_input, &puppet->pointer.base);
	wl_signal_emit(&server->events.new_input, &puppet->touch.base);
	wl_signal_emit(&server->events.new_input, &puppet->keyboard.base);
	follow_config(puppet, NULL);
	HOOK(puppet, &server->events.config, follow_config);
	return puppet->layout && receipt_init(&puppet->receipt, server, handle_receipt);
}

void puppet_finish(struct puppet *puppet)
{
	UNHOOK(puppet);
	receipt_finish(&puppet->receipt);
	wlr_keyboard_finish(&puppet->keyboard);
	if (puppet->tablet.impl) {
		wl_signal_emit_mutable(&puppet->pen.events.destroy, &puppet->pen);
		wlr_tablet_finish(&puppet->tablet);
	}
	wlr_touch_finish(&puppet->touch);
	wlr_pointer_finish(&puppet->pointer);
	xkb_keymap_unref(puppet->layout);
}
