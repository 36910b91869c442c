#include "client/plain/seat.h"

#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

/* Wayland sends evdev's key codes, and xkb counts from 8. */
#define XKB_KEYCODE_OFFSET 8

#define NOTIFY(seat, event, ...) \
	((seat)->listener->event ? (seat)->listener->event((seat)->data, __VA_ARGS__) : (void)0)

static void pointer_motion(void *data, struct wl_pointer *pointer, uint32_t time, wl_fixed_t x,
                           wl_fixed_t y)
{
	struct plain_seat *seat = data;
	seat->cursor.surface_x = wl_fixed_to_double(x);
	seat->cursor.surface_y = wl_fixed_to_double(y);
	NOTIFY(seat, motion, &seat->cursor);
}

static void pointer_enter(void *data, struct wl_pointer *pointer, uint32_t serial,
                          struct wl_surface *surface, wl_fixed_t x, wl_fixed_t y)
{
	struct plain_seat *seat = data;
	seat->cursor.surface = surface;
	seat->enter_serial = serial;
	pointer_motion(seat, pointer, 0, x, y);
}

static void pointer_leave(void *data, struct wl_pointer *pointer, uint32_t serial,
                          struct wl_surface *surface)
{
	struct plain_seat *seat = data;
	seat->cursor.surface = NULL;
	NOTIFY(seat, leave, false);
}

static void pointer_button(void *data, struct wl_pointer *pointer, uint32_t serial, uint32_t time,
                           uint32_t button, uint32_t state)
{
	struct plain_seat *seat = data;
	seat->cursor.button = button;
	if (state == WL_POINTER_BUTTON_STATE_PRESSED) {
		seat->press_serial = serial;
		seat->listener->press(seat->data, &seat->cursor);
	} else {
		seat->listener->release(seat->data, &seat->cursor);
	}
}

static void pointer_axis(void *data, struct wl_pointer *pointer, uint32_t time, uint32_t axis,
                         wl_fixed_t value)
{
	struct plain_seat *seat = data;
	if (axis == WL_POINTER_AXIS_VERTICAL_SCROLL) {
		NOTIFY(seat, scroll, &seat->cursor, wl_fixed_to_double(value));
	}
}

static const struct wl_pointer_listener pointer_listener = {
	.enter = pointer_enter,
	.leave = pointer_leave,
	.motion = pointer_motion,
	.button = pointer_button,
	.axis = pointer_axis,
};

static void touch_down(void *data, struct wl_touch *touch, uint32_t serial, uint32_t time,
                       struct wl_surface *surface, int32_t id, wl_fixed_t x, wl_fixed_t y)
{
	struct plain_seat *seat = data;
	struct plain_seat_contact contact = {
		0, id, surface, wl_fixed_to_double(x), wl_fixed_to_double(y), true};
	seat->press_serial = serial;
	seat->listener->press(seat->data, &contact);
}

static void touch_up(void *data, struct wl_touch *touch, uint32_t serial, uint32_t time, int32_t id)
{
	struct plain_seat *seat = data;
	seat->listener->release(seat->data,
	                        &(struct plain_seat_contact){.finger = id, .is_finger = true});
}

static void touch_motion(void *data, struct wl_touch *touch, uint32_t time, int32_t id,
                         wl_fixed_t x, wl_fixed_t y)
{
	struct plain_seat *seat = data;
	struct plain_seat_contact contact = {
		0, id, NULL, wl_fixed_to_double(x), wl_fixed_to_double(y), true};
	NOTIFY(seat, motion, &contact);
}

static void touch_frame(void *data, struct wl_touch *touch)
{
}

static void touch_cancel(void *data, struct wl_touch *touch)
{
	struct plain_seat *seat = data;
	NOTIFY(seat, leave, true);
}

static const struct wl_touch_listener touch_listener = {
	.down = touch_down,
	.up = touch_up,
	.motion = touch_motion,
	.frame = touch_frame,
	.cancel = touch_cancel,
};

static struct xkb_state *load_keymap(int fd, uint32_t size)
{
	char *text = mmap(NULL, size, PROT_READ, MAP_PRIVATE, fd, 0);
	if (text == MAP_FAILED) {
		return NULL;
	}
	struct xkb_context *context = xkb_context_new(XKB_CONTEXT_NO_DEFAULT_INCLUDES);
	struct xkb_keymap *keymap = NULL;
	if (context) {
		keymap = xkb_keymap_new_from_buffer(context, text, strnlen(text, size),
		                                    XKB_KEYMAP_FORMAT_TEXT_V1, XKB_KEYMAP_COMPILE_NO_FLAGS);
	}
	struct xkb_state *state = keymap ? xkb_state_new(keymap) : NULL;
	xkb_keymap_unref(keymap);
	xkb_context_unref(context);
	munmap(text, size);
	return state;
}

static void keyboard_keymap(void *data, struct wl_keyboard *keyboard, uint32_t format, int32_t fd,
                            uint32_t size)
{
	struct plain_seat *seat = data;
	xkb_state_unref(seat->keys);
	seat->keys = format == WL_KEYBOARD_KEYMAP_FORMAT_XKB_V1 ? load_keymap(fd, size) : NULL;
	close(fd);
}

static void keyboard_enter(void *data, struct wl_keyboard *keyboard, uint32_t serial,
                           struct wl_surface *surface, struct wl_array *keys)
{
	struct plain_seat *seat = data;
	seat->focus = surface;
	NOTIFY(seat, focus, surface, true);
}

static void keyboard_leave(void *data, struct wl_keyboard *keyboard, uint32_t serial,
                           struct wl_surface *surface)
{
	struct plain_seat *seat = data;
	seat->focus = NULL;
	seat->repeating_key = 0;
	NOTIFY(seat, focus, surface, false);
}

static void keyboard_key(void *data, struct wl_keyboard *keyboard, uint32_t serial, uint32_t time,
                         uint32_t key, uint32_t state)
{
	struct plain_seat *seat = data;
	xkb_keycode_t code = key + XKB_KEYCODE_OFFSET;
	bool pressed = state == WL_KEYBOARD_KEY_STATE_PRESSED;
	bool taken = seat->keys && seat->listener->intercept &&
	             seat->listener->intercept(seat->data, code, pressed, time);
	if (seat->keys && pressed && !taken) {
		char text[64];
		seat->repeating_key =
			xkb_keymap_key_repeats(xkb_state_get_keymap(seat->keys), code) ? key : 0;
		xkb_state_key_get_utf8(seat->keys, code, text, sizeof(text));
		seat->listener->key(seat->data, xkb_state_key_get_one_sym(seat->keys, code), text);
	} else if (key == seat->repeating_key) {
		seat->repeating_key = 0;
	}
}

static void keyboard_modifiers(void *data, struct wl_keyboard *keyboard, uint32_t serial,
                               uint32_t depressed, uint32_t latched, uint32_t locked,
                               uint32_t group)
{
	struct plain_seat *seat = data;
	if (seat->keys) {
		xkb_state_update_mask(seat->keys, depressed, latched, locked, 0, 0, group);
	}
}

static void keyboard_repeat_info(void *data, struct wl_keyboard *keyboard, int32_t rate,
                                 int32_t delay)
{
	struct plain_seat *seat = data;
	seat->repeat_rate = rate;
	seat->repeat_delay = delay;
}

static const struct wl_keyboard_listener keyboard_listener = {
	.keymap = keyboard_keymap,
	.enter = keyboard_enter,
	.leave = keyboard_leave,
	.key = keyboard_key,
	.modifiers = keyboard_modifiers,
	.repeat_info = keyboard_repeat_info,
};

static void release_devices(struct plain_seat *seat, uint32_t kept)
{
	if (seat->pointer && !(kept & WL_SEAT_CAPABILITY_POINTER)) {
		wl_pointer_release(seat->pointer);
		seat->pointer = NULL;
	}
	if (seat->touch && !(kept & WL_SEAT_CAPABILITY_TOUCH)) {
		wl_touch_release(seat->touch);
		seat->touch = NULL;
	}
	if (seat->keyboard && !(kept & WL_SEAT_CAPABILITY_KEYBOARD)) {
		wl_keyboard_release(seat->keyboard);
		seat->keyboard = NULL;
	}
}

static void handle_capabilities(void *data, struct wl_seat *wl_seat, uint32_t capabilities)
{
	struct plain_seat *seat = data;
	release_devices(seat, capabilities);
	if (!seat->pointer && (capabilities & WL_SEAT_CAPABILITY_POINTER)) {
		seat->pointer = wl_seat_get_pointer(wl_seat);
		wl_pointer_add_listener(seat->pointer, &pointer_listener, seat);
	}
	if (!seat->touch && (capabilities & WL_SEAT_CAPABILITY_TOUCH)) {
		seat->touch = wl_seat_get_touch(wl_seat);
		wl_touch_add_listener(seat->touch, &touch_listener, seat);
	}
	if (!seat->keyboard && (capabilities & WL_SEAT_CAPABILITY_KEYBOARD)) {
		seat->keyboard = wl_seat_get_keyboard(wl_seat);
		wl_keyboard_add_listener(seat->keyboard, &keyboard_listener, seat);
	}
}

static void handle_name(void *data, struct wl_seat *wl_seat, const char *name)
{
}

static const struct wl_seat_listener devices_listener = {
	.capabilities = handle_capabilities,
	.name = handle_name,
};

void plain_seat_init(struct plain_seat *seat, struct wl_seat *wl_seat,
                     const struct plain_seat_listener *listener, void *data)
{
	*seat = (struct plain_seat){.listener = listener, .data = data};
	wl_seat_add_listener(wl_seat, &devices_listener, seat);
}

void plain_seat_finish(struct plain_seat *seat)
{
	release_devices(seat, 0);
	xkb_state_unref(seat->keys);
	*seat = (struct plain_seat){0};
}
