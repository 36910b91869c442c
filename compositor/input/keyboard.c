#include "compositor/input/keyboard.h"

#include <stdlib.h>
#include <wlr/backend/session.h>
#include <wlr/util/log.h>

#include "compositor/input/seat.h"
#include "compositor/view.h"
#include "policy/guard.h"

#define XKB_KEYCODE_OFFSET 8

struct keyboards {
	struct server *server;
	struct xkb_keymap *keymap; /* NULL until a keyboard needs it */
	struct hook hooks[2];
};

/* Lives as long as its device. */
struct keyboard {
	struct server *server;
	struct wlr_keyboard *wlr;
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

static void handle_key(void *owner, void *data)
{
	struct keyboard *keyboard = owner;
	const struct wlr_keyboard_key_event *event = data;
	struct wlr_seat *seat = keyboard->server->seat->wlr;
	if (event->state == WL_KEYBOARD_KEY_STATE_PRESSED &&
	    (switch_console(keyboard, event->keycode) ||
	     !guard_admits(keyboard->server->policy->focus, false))) {
		return;
	}
	wlr_seat_set_keyboard(seat, keyboard->wlr);
	wlr_seat_keyboard_notify_key(seat, event->time_msec, event->keycode, event->state);
}

static void handle_modifiers(void *owner, void *data)
{
	struct keyboard *keyboard = owner;
	struct wlr_seat *seat = keyboard->server->seat->wlr;
	wlr_seat_set_keyboard(seat, keyboard->wlr);
	wlr_seat_keyboard_notify_modifiers(seat, &keyboard->wlr->modifiers);
}

static void handle_destroy(void *owner, void *data)
{
	struct keyboard *keyboard = owner;
	UNHOOK(keyboard);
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
	keyboard->wlr = wlr;
	HOOK(keyboard, &wlr->events.key, handle_key);
	HOOK(keyboard, &wlr->events.modifiers, handle_modifiers);
	HOOK(keyboard, &device->events.destroy, handle_destroy);
	wlr_seat_set_keyboard(keyboards->server->seat->wlr, wlr);
}

static void handle_settled(void *owner, void *data)
{
	struct server *server = ((struct keyboards *)owner)->server;
	struct wlr_seat *seat = server->seat->wlr;
	const struct window *focus = server->policy->focus;
	struct wlr_surface *surface = focus ? ((struct view *)focus->data)->surface : NULL;
	if (surface == seat->keyboard_state.focused_surface) {
		return;
	}
	/* No grab may keep the keys with a window that has lost them. */
	seat_end_popup_grab(server->seat);
	const struct wlr_keyboard *wlr = wlr_seat_get_keyboard(seat);
	wlr_seat_keyboard_enter(seat, surface, wlr ? wlr->keycodes : NULL, wlr ? wlr->num_keycodes : 0,
	                        wlr ? &wlr->modifiers : NULL);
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
	HOOK(keyboards, &server->events.new_input, handle_new_input);
	HOOK(keyboards, &server->events.settled, handle_settled);
	return true;
}
