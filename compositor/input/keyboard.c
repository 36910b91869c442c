#include "compositor/input/keyboard.h"

#include <stdlib.h>
#include <string.h>
#include <wlr/interfaces/wlr_keyboard.h>
#include <wlr/util/log.h>

#include "compositor/base/resource.h"
#include "compositor/input/keyboard_grab.h"
#include "compositor/input/media_keys.h"
#include "compositor/input/power_button.h"
#include "compositor/input/shortcuts.h"
#include "compositor/input/virtual_keyboard.h"
#include "compositor/roles/popup.h"
#include "compositor/seat/idle.h"
#include "compositor/seat/ping.h"
#include "compositor/seat/seat.h"
#include "policy/desktop/activation.h"
#include "policy/showing/keyguard.h"
#include "policy/showing/sensitive.h"
#include "policy/windows/display.h"

struct keyboards {
	struct server *server;
	struct xkb_keymap *keymap;
	/* Never pressed. Clients wait for a keymap, which wlroots sends only if there is a keyboard. */
	struct wlr_keyboard stand_in;
	struct wl_list all; /* keyboard.link, the newest first */
	bool guarded; /* the keyguard was up when the focus was last given */
	struct hook hooks[6];
};

/* Lives as long as its device, whose `data` it is. */
struct keyboard {
	struct server *server;
	struct keyboards *group;
	struct wlr_keyboard *wlr;
	struct wl_list link;
	bool follows_config; /* in its keymap */
	/* The keys that are down as far as clients know. No other key's release reaches one. */
	uint32_t held[WLR_KEYBOARD_KEYS_CAP];
	size_t held_count;
	struct hook hooks[3];
};

static bool admits_press(struct keyboard *keyboard, uint32_t keycode)
{
	return !power_button_press(keyboard->server->seat->power_button, keyboard->wlr, keycode) &&
	       !idle_note_input(keyboard->server) &&
	       !shortcuts_press(keyboard->server, keyboard->wlr, keycode) &&
	       sensitive_admits(keyboard->server->policy->focus, false) &&
	       keyboard->held_count < WLR_KEYBOARD_KEYS_CAP;
}

/* These two return whether the focused client is to hear of it. */
static bool press(struct keyboard *keyboard, const struct wlr_keyboard_key_event *event)
{
	if (!admits_press(keyboard, event->keycode) ||
	    keyboard_grab_take_key(keyboard->server->seat, keyboard->wlr, event)) {
		return false;
	}
	struct policy *policy = keyboard->server->policy;
	display_follow_key(policy);
	if (policy->focus) {
		activation_note_act(policy->focus, server_now(keyboard->server));
	}
	keyboard->held[keyboard->held_count++] = event->keycode;
	return true;
}

static bool release(struct keyboard *keyboard, const struct wlr_keyboard_key_event *event)
{
	media_keys_release(keyboard->server->seat->media_keys);
	power_button_release(keyboard->server->seat->power_button, event->keycode);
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
	ping_note_key(keyboard->server, seat->keyboard_state.focused_surface);
}

static void handle_modifiers(void *owner, void *data)
{
	struct keyboard *keyboard = owner;
	struct wlr_seat *seat = keyboard->server->seat->wlr;
	shortcuts_follow_modifiers(keyboard->server, keyboard->wlr);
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
	/* It may have gone with Alt held. */
	if (keyboard->wlr->modifiers.depressed) {
		shortcuts_end_steps(keyboard->server);
	}
	free(keyboard);
}

/* A keyboard that comes with a keymap, as a virtual one does, keeps it. */
static void set_up(struct keyboard *keyboard)
{
	struct keyboards *keyboards = keyboard->group;
	const struct input_config *config = &keyboard->server->options.config->input;
	wlr_keyboard_set_repeat_info(keyboard->wlr, config->repeat_rate, config->repeat_delay);
	if (keyboard->follows_config && !keyboards->keymap) {
		keyboards->keymap = keymap_compile(&config->keymap);
	}
	if (keyboard->follows_config && keyboards->keymap &&
	    keyboards->keymap != keyboard->wlr->keymap) {
		wlr_keyboard_set_keymap(keyboard->wlr, keyboards->keymap);
	}
}

static void handle_config(void *owner, void *old)
{
	struct keyboards *keyboards = owner;
	const struct keymap_names *names = &keyboards->server->options.config->input.keymap;
	if (memcmp(names, &((struct config *)old)->input.keymap, sizeof(*names)) != 0) {
		xkb_keymap_unref(keyboards->keymap);
		keyboards->keymap = NULL;
	}
	struct keyboard *keyboard;
	wl_list_for_each (keyboard, &keyboards->all, link) {
		set_up(keyboard);
	}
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
	if (keyboard) {
		*keyboard =
			(struct keyboard){keyboards->server, keyboards, wlr, .follows_config = !wlr->keymap};
		set_up(keyboard);
	}
	if (!keyboard || !wlr->keymap) {
		wlr_log(WLR_ERROR, "No keymap for %s; check the XKB_DEFAULT_* variables", device->name);
		free(keyboard);
		return;
	}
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

static struct wlr_surface *find_target(const struct server *server)
{
	const struct window *focus = server->policy->focus;
	return focus ? popup_keyboard_surface(focus->data) : NULL;
}

static void give_focus(struct server *server)
{
	const struct wlr_keyboard *wlr = wlr_seat_get_keyboard(server->seat->wlr);
	const struct keyboard *keyboard = wlr ? wlr->data : NULL;
	seat_focus(server->seat, find_target(server), keyboard ? keyboard->held : NULL,
	           keyboard ? keyboard->held_count : 0);
}

/* Moves the keys within the focused window. Between windows they move when the policy settles. */
static void handle_popups(void *owner, void *data)
{
	struct server *server = ((struct keyboards *)owner)->server;
	const struct view *view = view_find_owner(server->seat->wlr->keyboard_state.focused_surface);
	if (view && view->window && view->window == server->policy->focus) {
		give_focus(server);
	}
}

static void handle_settled(void *owner, void *data)
{
	struct keyboards *keyboards = owner;
	struct server *server = keyboards->server;
	struct wlr_seat *seat = server->seat->wlr;
	bool guarded = keyguard_is_up(server->policy);
	if (find_target(server) == seat->keyboard_state.focused_surface &&
	    guarded == keyboards->guarded) {
		return;
	}
	/* No grab may keep the keys with a window that has lost them. */
	seat_end_popup_grab(server->seat);
	if (guarded || keyboards->guarded) {
		start_afresh(keyboards);
	}
	keyboards->guarded = guarded;
	give_focus(server);
}

/* Compiling a keymap takes milliseconds, which a session with no keyboard may never need. */
static void handle_request(void *owner, void *request)
{
	struct keyboards *keyboards = owner;
	if (!keyboards->server->seat->real_keyboard &&
	    (resource_is_request(request, "wl_seat", "get_keyboard") ||
	     resource_is_request(request, "zwp_input_method_v2", "grab_keyboard"))) {
		handle_new_input(keyboards, &keyboards->stand_in.base);
	}
}

/* 0 if the layout has no such key. */
static uint32_t find_key(struct wlr_keyboard *wlr, xkb_keysym_t keysym)
{
	for (xkb_keycode_t key = XKB_KEYCODE_OFFSET; key <= xkb_keymap_max_keycode(wlr->keymap);
	     key++) {
		const xkb_keysym_t *keysyms = NULL;
		if (xkb_keymap_key_get_syms_by_level(wlr->keymap, key, 0, 0, &keysyms) == 1 &&
		    keysyms[0] == keysym) {
			return key - XKB_KEYCODE_OFFSET;
		}
	}
	return 0;
}

void keyboard_tap(struct server *server, xkb_keysym_t keysym)
{
	struct seat *seat = server->seat;
	/* An on-screen keyboard's layout has only the keys that it shows. */
	if (!seat->real_keyboard) {
		handle_new_input(seat->keyboards, &seat->keyboards->stand_in.base);
	}
	struct wlr_keyboard *wlr = seat->real_keyboard;
	uint32_t key = wlr ? find_key(wlr, keysym) : 0, time = (uint32_t)server_now(server);
	if (!key) {
		return;
	}
	wlr_seat_set_keyboard(seat->wlr, wlr);
	wlr_seat_keyboard_send_modifiers(seat->wlr, NULL);
	wlr_seat_keyboard_send_key(seat->wlr, time, key, WL_KEYBOARD_KEY_STATE_PRESSED);
	wlr_seat_keyboard_send_key(seat->wlr, time, key, WL_KEYBOARD_KEY_STATE_RELEASED);
	wlr_seat_keyboard_send_modifiers(seat->wlr, &wlr->modifiers);
	ping_note_key(server, seat->wlr->keyboard_state.focused_surface);
}

static void finish(void *part)
{
	struct keyboards *keyboards = part;
	wlr_keyboard_finish(&keyboards->stand_in);
	xkb_keymap_unref(keyboards->keymap);
}

bool keyboard_start(struct server *server)
{
	struct keyboards *keyboards = SERVER_ADD_PART(server, struct keyboards, finish);
	if (!keyboards) {
		return false;
	}
	keyboards->server = server;
	server->seat->keyboards = keyboards;
	wl_list_init(&keyboards->all);
	HOOK(keyboards, &server->events.new_input, handle_new_input);
	HOOK(keyboards, &server->events.config, handle_config);
	HOOK(keyboards, &server->events.settled, handle_settled);
	HOOK(keyboards, &server->events.popup, handle_popups);
	HOOK(keyboards, &server->seat->wlr->events.keyboard_grab_end, handle_popups);

	static const struct wlr_keyboard_impl stand_in = {.name = "stand-in keyboard"};
	wlr_keyboard_init(&keyboards->stand_in, &stand_in, stand_in.name);
	HOOK(keyboards, &server->events.request, handle_request);
	return true;
}
