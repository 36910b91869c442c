#include "compositor/input/keyboard.h"

#include <stdlib.h>
#include <wlr/backend/session.h>
#include <wlr/util/log.h>

#include "compositor/idle.h"
#include "compositor/input/keyboard_grab.h"
#include "compositor/input/ping.h"
#include "compositor/input/seat.h"
#include "compositor/input/virtual_keyboard.h"
#include "compositor/view.h"
#include "policy/display.h"
#include "policy/guard.h"
#include "policy/keyguard.h"

#define XKB_KEYCODE_OFFSET 8

struct keyboards {
	struct server *server;
	struct xkb_keymap *keymap; /* NULL until a keyboard needs it */
	struct wl_list all; /* keyboard.link, the newest first */
	bool guarded; /* the keyguard was up when the focus was last given */
	struct hook hooks[2];
};

/* Lives as long as its device, whose `data` it is. */
struct keyboard {
	struct server *server;
	struct keyboards *group;
	struct wlr_keyboard *wlr;
	struct wl_list link;
	/* The keys that are down as far as clients know. No other key's release reaches one. */
	uint32_t held[WLR_KEYBOARD_KEYS_CAP];
	size_t held_count;
	struct hook hooks[3];
};

static bool switch_console(struct keyboard *keyboard, uint32_t keycode)
{
	struct wlr_session *session = keyboard->server->session;
	xkb_keysym_t keysym =
		xkb_state_key_get_one_sym(keyboard->wlr->xkb_state, keycode + XKB_KEYCODE_OFFSET);
	return session && keysym >= XKB_KEY_XF86Switch_VT_1 && keysym <= XKB_KEY_XF86Switch_VT_12 &&
	       wlr_session_change_vt(session, keysym - XKB_KEY_XF86Switch_VT_1 + 1);
}

static bool admits_press(struct keyboard *keyboard, uint32_t keycode)
{
	bool woke = idle_note_input(keyboard->server);
	return !switch_console(keyboard, keycode) && !woke &&
	       guard_admits(keyboard->server->policy->focus, false) &&
	       keyboard->held_count < WLR_KEYBOARD_KEYS_CAP;
}

/* These two return whether the focused client is to hear of it. */
static bool press(struct keyboard *keyboard, const struct wlr_keyboard_key_event *event)
{
	if (!admits_press(keyboard, event->keycode) ||
	    keyboard_grab_take_key(keyboard->server->seat, keyboard->wlr, event)) {
		return false;
	}
	display_follow_key(keyboard->server->policy);
	keyboard->held[keyboard->held_count++] = event->keycode;
	return true;
}

static bool release(struct keyboard *keyboard, const struct wlr_keyboard_key_event *event)
{
	size_t before = keyboard->held_count;
	keyboard->held_count = 0;
	for (size_t i = 0; i < before; i++) {
		if (keyboard->held[i] != event->keycode) {
			keyboard->held[keyboard->held_count++] = keyboard->held[i];
		}
	}
	if (keyboard->held_count == before) {
		keyboard_grab_take_key(keyboard->server->seat, keyboard->wlr, event);
	}
	return keyboard->held_count < before;
}

static void handle_key(void *owner, void *data)
{
	struct keyboard *keyboard = owner;
	const struct wlr_keyboard_key_event *event = data;
	struct wlr_seat *seat = keyboard->server->seat->wlr;
	bool pressed = event->state == WL_KEYBOARD_KEY_STATE_PRESSED;
	if (pressed ? !press(keyboard, event) : !release(keyboard, event)) {
		return;
	}
	wlr_seat_set_keyboard(seat, keyboard->wlr);
	wlr_seat_keyboard_notify_key(seat, event->time_msec, event->keycode, event->state);
	ping_note_input(keyboard->server, seat->keyboard_state.focused_surface);
}

static void handle_modifiers(void *owner, void *data)
{
	struct keyboard *keyboard = owner;
	struct wlr_seat *seat = keyboard->server->seat->wlr;
	/* Under a grab the app still follows the keyboard that it knows, or a modifier could stick. */
	if (!keyboard_grab_take_modifiers(keyboard->server->seat, keyboard->wlr) ||
	    wlr_seat_get_keyboard(seat) == keyboard->wlr) {
		wlr_seat_set_keyboard(seat, keyboard->wlr);
		wlr_seat_keyboard_notify_modifiers(seat, &keyboard->wlr->modifiers);
	}
}

static struct wlr_keyboard *find_real(const struct keyboards *keyboards)
{
	const struct keyboard *keyboard;
	wl_list_for_each (keyboard, &keyboards->all, link) {
		if (!virtual_keyboard_package(keyboard->wlr)) {
			return keyboard->wlr;
		}
	}
	return NULL;
}

static void handle_destroy(void *owner, void *data)
{
	struct keyboard *keyboard = owner;
	struct seat *seat = keyboard->server->seat;
	UNHOOK(keyboard);
	wl_list_remove(&keyboard->link);
	seat->real_keyboard = find_real(keyboard->group);
	if (wlr_seat_get_keyboard(seat->wlr) == keyboard->wlr) {
		wlr_seat_keyboard_send_modifiers(seat->wlr, NULL);
		wlr_seat_set_keyboard(seat->wlr, seat->real_keyboard);
	}
	free(keyboard);
}

static struct xkb_keymap *get_keymap(struct keyboards *keyboards)
{
	struct xkb_context *context = keyboards->keymap ? NULL : xkb_context_new(XKB_CONTEXT_NO_FLAGS);
	if (context) {
		keyboards->keymap = xkb_keymap_new_from_names(context, NULL, XKB_KEYMAP_COMPILE_NO_FLAGS);
		xkb_context_unref(context);
	}
	return keyboards->keymap;
}

static void handle_new_input(void *owner, void *data)
{
	struct keyboards *keyboards = owner;
	struct wlr_input_device *device = data;
	if (device->type != WLR_INPUT_DEVICE_KEYBOARD) {
		return;
	}
	struct wlr_keyboard *wlr = wlr_keyboard_from_input_device(device);
	struct keyboard *keyboard = calloc(1, sizeof(*keyboard));
	if (keyboard && !wlr->keymap && get_keymap(keyboards)) {
		wlr_keyboard_set_keymap(wlr, keyboards->keymap);
	}
	if (!keyboard || !wlr->keymap) {
		wlr_log(WLR_ERROR, "No keymap for %s; check the XKB_DEFAULT_* variables", device->name);
		free(keyboard);
		return;
	}
	keyboard->server = keyboards->server;
	keyboard->group = keyboards;
	keyboard->wlr = wlr;
	wlr->data = keyboard;
	wl_list_insert(&keyboards->all, &keyboard->link);
	keyboards->server->seat->real_keyboard = find_real(keyboards);
	HOOK(keyboard, &wlr->events.key, handle_key);
	HOOK(keyboard, &wlr->events.modifiers, handle_modifiers);
	HOOK(keyboard, &device->events.destroy, handle_destroy);
	wlr_seat_set_keyboard(keyboards->server->seat->wlr, wlr);
}

/* A key that is down, as the last of a password may be, does not follow the focus. */
static void start_afresh(struct keyboards *keyboards)
{
	seat_focus(keyboards->server->seat, NULL, NULL, 0);
	struct keyboard *keyboard;
	wl_list_for_each (keyboard, &keyboards->all, link) {
		keyboard->held_count = 0;
	}
}

static void handle_settled(void *owner, void *data)
{
	struct keyboards *keyboards = owner;
	struct server *server = keyboards->server;
	struct wlr_seat *seat = server->seat->wlr;
	const struct window *focus = server->policy->focus;
	struct wlr_surface *surface = focus ? ((struct view *)focus->data)->surface : NULL;
	bool guarded = keyguard_is_up(server->policy);
	if (surface == seat->keyboard_state.focused_surface && guarded == keyboards->guarded) {
		return;
	}
	/* No grab may keep the keys with a window that has lost them. */
	seat_end_popup_grab(server->seat);
	if (guarded || keyboards->guarded) {
		start_afresh(keyboards);
	}
	keyboards->guarded = guarded;
	const struct wlr_keyboard *wlr = wlr_seat_get_keyboard(seat);
	const struct keyboard *keyboard = wlr ? wlr->data : NULL;
	seat_focus(server->seat, surface, keyboard ? keyboard->held : NULL,
	           keyboard ? keyboard->held_count : 0);
}

static void finish(void *part)
{
	struct keyboards *keyboards = part;
	xkb_keymap_unref(keyboards->keymap);
}

bool keyboard_start(struct server *server)
{
	struct keyboards *keyboards = SERVER_ADD_PART(server, struct keyboards, finish);
	if (!keyboards) {
		return false;
	}
	keyboards->server = server;
	wl_list_init(&keyboards->all);
	HOOK(keyboards, &server->events.new_input, handle_new_input);
	HOOK(keyboards, &server->events.settled, handle_settled);
	return true;
}
