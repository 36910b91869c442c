#include "client/views/input.h"

#include <linux/input-event-codes.h>
#include <math.h>

#include "client/plain/seat.h"
#include "client/views/keys.h"
#include "client/views/touch.h"
#include "cursor-shape-v1-client-protocol.h"
#include "xdg-shell-client-protocol.h"

#define DRAG_SLOP 8
#define CORNER 16

/* What one click of a wheel is in wl_pointer.axis. */
#define WHEEL_STEP 15

struct input {
	struct object object;
	struct plain_seat seat;
	struct fanlight_source *repeat_timer;
	struct fanlight_key key; /* the one that repeats */
	char key_text[64];
	uint32_t cursor_shape, cursor_serial;
	double scrolled; /* less than a step */
};

static int32_t id_of(const struct plain_seat_contact *contact)
{
	return contact->is_finger ? contact->finger : FANLIGHT_GESTURE_POINTER;
}

static struct root *find_touched(const struct input *input,
                                 const struct plain_seat_contact *contact)
{
	struct root *root;
	wl_list_for_each (root, &input->object.app->roots, link) {
		if (root->touching && root->touch_id == id_of(contact)) {
			return root;
		}
	}
	return NULL;
}

static void send_touch(struct root *root, enum fanlight_gesture_phase phase)
{
	struct fanlight_touch *touch = &root->touch;
	touch->phase = phase;
	touch->dragging |=
		hypot(touch->screen_x - touch->down_x, touch->screen_y - touch->down_y) > DRAG_SLOP;
	root->touching = phase == FANLIGHT_GESTURE_PHASE_DOWN || phase == FANLIGHT_GESTURE_PHASE_MOVE;
	if (!root->dying) {
		touch_dispatch(&root->tree, touch);
	}
}

/* A window that follows the pointer exactly gets no wl_pointer.motion, so moves come from here. */
void input_follow_gesture(struct root *root, const struct fanlight_gesture *gesture)
{
	root->gesture = *gesture;
	if (!root->touching || gesture->id != root->touch_id) {
		return;
	}
	if (gesture->phase == FANLIGHT_GESTURE_PHASE_MOVE) {
		struct fanlight_frame frame = fanlight_window_get_frame(root->window);
		root->touch.x = (root->touch.screen_x = gesture->x) - frame.x;
		root->touch.y = (root->touch.screen_y = gesture->y) - frame.y;
	}
	if (gesture->phase == FANLIGHT_GESTURE_PHASE_MOVE ||
	    gesture->phase == FANLIGHT_GESTURE_PHASE_CANCEL) {
		send_touch(root, gesture->phase);
	}
}

/* The edges that a press here would resize by, as xdg-shell numbers them. */
static uint32_t edges_at(const struct root *root, double x, double y)
{
	struct fanlight_frame bounds = root->tree.top->bounds;
	double outside = fmax(fmax(-x, x + 1 - bounds.width), fmax(-y, y + 1 - bounds.height));
	if (!root->resizable || root->tree.maximized || outside <= 0 || outside > ROOT_GRIP + 1) {
		return 0;
	}
	return (y < CORNER                    ? XDG_TOPLEVEL_RESIZE_EDGE_TOP
	        : y >= bounds.height - CORNER ? XDG_TOPLEVEL_RESIZE_EDGE_BOTTOM
	                                      : 0) |
	       (x < CORNER                   ? XDG_TOPLEVEL_RESIZE_EDGE_LEFT
	        : x >= bounds.width - CORNER ? XDG_TOPLEVEL_RESIZE_EDGE_RIGHT
	                                     : 0);
}

static void show_cursor(struct input *input, uint32_t edges)
{
	static const uint32_t shapes[] = {
		[XDG_TOPLEVEL_RESIZE_EDGE_NONE] = WP_CURSOR_SHAPE_DEVICE_V1_SHAPE_DEFAULT,
		[XDG_TOPLEVEL_RESIZE_EDGE_TOP] = WP_CURSOR_SHAPE_DEVICE_V1_SHAPE_N_RESIZE,
		[XDG_TOPLEVEL_RESIZE_EDGE_BOTTOM] = WP_CURSOR_SHAPE_DEVICE_V1_SHAPE_S_RESIZE,
		[XDG_TOPLEVEL_RESIZE_EDGE_LEFT] = WP_CURSOR_SHAPE_DEVICE_V1_SHAPE_W_RESIZE,
		[XDG_TOPLEVEL_RESIZE_EDGE_TOP_LEFT] = WP_CURSOR_SHAPE_DEVICE_V1_SHAPE_NW_RESIZE,
		[XDG_TOPLEVEL_RESIZE_EDGE_BOTTOM_LEFT] = WP_CURSOR_SHAPE_DEVICE_V1_SHAPE_SW_RESIZE,
		[XDG_TOPLEVEL_RESIZE_EDGE_RIGHT] = WP_CURSOR_SHAPE_DEVICE_V1_SHAPE_E_RESIZE,
		[XDG_TOPLEVEL_RESIZE_EDGE_TOP_RIGHT] = WP_CURSOR_SHAPE_DEVICE_V1_SHAPE_NE_RESIZE,
		[XDG_TOPLEVEL_RESIZE_EDGE_BOTTOM_RIGHT] = WP_CURSOR_SHAPE_DEVICE_V1_SHAPE_SE_RESIZE,
	};
	struct wp_cursor_shape_manager_v1 *manager = input->object.app->globals.cursor_shapes;
	if (!manager || (shapes[edges] == input->cursor_shape &&
	                 input->seat.enter_serial == input->cursor_serial)) {
		return;
	}
	input->cursor_shape = shapes[edges];
	input->cursor_serial = input->seat.enter_serial;
	struct wp_cursor_shape_device_v1 *device =
		wp_cursor_shape_manager_v1_get_pointer(manager, input->seat.pointer);
	wp_cursor_shape_device_v1_set_shape(device, input->cursor_serial, input->cursor_shape);
	wp_cursor_shape_device_v1_destroy(device);
}

static void handle_press(void *data, const struct plain_seat_contact *contact)
{
	struct input *input = data;
	struct root *root = root_find(input->object.app, contact->surface);
	if (!root || root->touching) {
		return;
	}
	double x = contact->surface_x - root->margin, y = contact->surface_y - root->margin;
	uint32_t edges = edges_at(root, x, y);
	if (edges && (contact->is_finger || contact->button == BTN_LEFT)) {
		xdg_toplevel_resize(root->toplevel.xdg_toplevel, input->object.app->globals.seat,
		                    input->seat.press_serial, edges);
		return;
	}
	struct fanlight_gesture on_screen =
		root->window ? root->gesture : (struct fanlight_gesture){.x = x, .y = y};
	root->touch_id = id_of(contact);
	root->touch = (struct fanlight_touch){
		.x = x,
		.y = y,
		.screen_x = on_screen.x,
		.screen_y = on_screen.y,
		.down_x = on_screen.x,
		.down_y = on_screen.y,
		.button = contact->button,
		.flags = on_screen.flags,
	};
	send_touch(root, FANLIGHT_GESTURE_PHASE_DOWN);
}

static void handle_motion(void *data, const struct plain_seat_contact *contact)
{
	struct input *input = data;
	struct root *touched = find_touched(input, contact);
	struct root *root = touched ? touched : root_find(input->object.app, contact->surface);
	if (!root) {
		return;
	}
	double x = contact->surface_x - root->margin, y = contact->surface_y - root->margin;
	if (!contact->is_finger) {
		touch_hover(&root->tree, x, y);
		show_cursor(input, touched ? 0 : edges_at(root, x, y));
	}
	if (touched && !root->window) {
		root->touch.x = root->touch.screen_x = x;
		root->touch.y = root->touch.screen_y = y;
		send_touch(root, FANLIGHT_GESTURE_PHASE_MOVE);
	}
}

static void handle_release(void *data, const struct plain_seat_contact *contact)
{
	struct root *root = find_touched(data, contact);
	if (root && root->touch.button == contact->button) {
		send_touch(root, FANLIGHT_GESTURE_PHASE_UP);
	}
}

static void handle_scroll(void *data, const struct plain_seat_contact *contact, double distance)
{
	struct input *input = data;
	struct root *root = root_find(input->object.app, contact->surface);
	input->scrolled = distance + (distance * input->scrolled > 0 ? input->scrolled : 0);
	int steps = (int)(input->scrolled / WHEEL_STEP);
	input->scrolled -= steps * WHEEL_STEP;
	if (root && steps) {
		touch_scroll(&root->tree, contact->surface_x - root->margin,
		             contact->surface_y - root->margin, steps);
	}
}

static void handle_leave(void *data, bool fingers)
{
	struct input *input = data;
	struct root *root;
	wl_list_for_each (root, &input->object.app->roots, link) {
		if (!fingers) {
			touch_hover(&root->tree, NAN, NAN);
		}
		if (root->touching && fingers == (root->touch_id != FANLIGHT_GESTURE_POINTER)) {
			/* The callback may remove any root, so the search starts again. */
			send_touch(root, FANLIGHT_GESTURE_PHASE_CANCEL);
			handle_leave(input, fingers);
			return;
		}
	}
}

static void send_key(struct input *input, int repeat_after)
{
	struct root *root = root_find(input->object.app, input->seat.focus);
	fanlight_timer_start(input->repeat_timer, root ? repeat_after : -1);
	if (root) {
		keys_dispatch(&root->tree, &input->key);
	}
}

static void handle_repeat(void *data)
{
	struct input *input = data;
	if (input->seat.repeating_key && input->seat.repeat_rate > 0) {
		send_key(input, 1000 / input->seat.repeat_rate);
	}
}

static uint32_t modifiers_of(struct xkb_state *state)
{
	static const char *const names[] = {XKB_MOD_NAME_SHIFT, XKB_MOD_NAME_CTRL, XKB_MOD_NAME_ALT,
	                                    XKB_MOD_NAME_LOGO};
	uint32_t modifiers = 0;
	for (size_t i = 0; i < G_N_ELEMENTS(names); i++) {
		modifiers |= (xkb_state_mod_name_is_active(state, names[i], XKB_STATE_MODS_EFFECTIVE) > 0)
		             << i;
	}
	return modifiers;
}

static void handle_key(void *data, xkb_keysym_t keysym, const char *text)
{
	struct input *input = data;
	g_strlcpy(input->key_text, g_ascii_iscntrl(*text) ? "" : text, sizeof(input->key_text));
	input->key = (struct fanlight_key){keysym, modifiers_of(input->seat.keys), input->key_text};
	send_key(input, input->seat.repeat_rate > 0 ? input->seat.repeat_delay : -1);
}

static bool offer_key(void *data, xkb_keycode_t keycode, bool pressed, uint32_t time)
{
	const struct input *input = data;
	const struct observer *observer = input->object.app->observer;
	const struct root *root = root_find(input->object.app, input->seat.focus);
	if (!observer || !root) {
		return false;
	}
	struct xkb_state *state = input->seat.keys;
	struct observed_key key = {pressed, keycode, xkb_state_key_get_one_sym(state, keycode),
	                           xkb_state_serialize_mods(state, XKB_STATE_MODS_EFFECTIVE),
	                           .time = time};
	char text[64] = "";
	xkb_state_key_get_utf8(state, keycode, text, sizeof(text));
	if (!g_ascii_isgraph(*text) && !(*text & 0x80)) {
		xkb_keysym_get_name(key.keysym, text, sizeof(text));
	}
	key.text = text;
	return observer->offer_key(root, &key);
}

static void handle_focus(void *data, struct wl_surface *surface, bool focused)
{
	const struct input *input = data;
	struct root *root = root_find(input->object.app, surface);
	if (root) {
		root->tree.has_keyboard = focused;
		if (root->tree.shows_focus) {
			view_damage(root->tree.focused);
		}
		view_broadcast(root->tree.top,
		               focused ? FANLIGHT_WINDOW_FOCUSED : FANLIGHT_WINDOW_UNFOCUSED);
	}
}

uint32_t input_serial(const struct fanlight_app *app)
{
	return app->input->seat.press_serial;
}

static void finish(struct object *object)
{
	plain_seat_finish(&((struct input *)object)->seat);
}

bool input_start(struct fanlight_app *app)
{
	static const struct plain_seat_listener listener = {
		.press = handle_press,
		.release = handle_release,
		.key = handle_key,
		.motion = handle_motion,
		.scroll = handle_scroll,
		.leave = handle_leave,
		.focus = handle_focus,
		.intercept = offer_key,
	};
	app->input = object_create(&app->context, sizeof(*app->input), finish);
	if (app->input && app->globals.seat) {
		plain_seat_init(&app->input->seat, app->globals.seat, &listener, app->input);
		app->input->repeat_timer = fanlight_timer_create(&app->context, handle_repeat, app->input);
	}
	return app->input;
}
