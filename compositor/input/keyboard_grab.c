#include "compositor/input/keyboard_grab.h"

#include <string.h>

#include "compositor/base/resource.h"
#include "compositor/clients/connection.h"
#include "compositor/input/virtual_keyboard.h"
#include "input-method-unstable-v2-protocol.h"
#include "policy/showing/input_method.h"

struct keyboard_grab {
	struct hold {
		struct wl_resource *resource; /* NULL while there is no grab */
		struct xkb_keymap *keymap; /* as last sent, like the modifiers */
		struct wlr_keyboard_modifiers modifiers;
		uint32_t keys[WLR_KEYBOARD_KEYS_CAP];
		int key_count;
	} hold;
	struct hook hooks[1];
};

static int find_key(const struct hold *hold, uint32_t key)
{
	for (int i = 0; i < hold->key_count; i++) {
		if (hold->keys[i] == key) {
			return i;
		}
	}
	return -1;
}

static void send_keymap(struct hold *hold, const struct wlr_keyboard *keyboard)
{
	xkb_keymap_unref(hold->keymap);
	hold->keymap = xkb_keymap_ref(keyboard->keymap);
	zwp_input_method_keyboard_grab_v2_send_keymap(hold->resource, WL_KEYBOARD_KEYMAP_FORMAT_XKB_V1,
	                                              keyboard->keymap_fd, keyboard->keymap_size);
	zwp_input_method_keyboard_grab_v2_send_repeat_info(hold->resource, keyboard->repeat_info.rate,
	                                                   keyboard->repeat_info.delay);
}

/* Gives the grab what it needs to read this keyboard's next key. */
static void catch_up(struct seat *seat, const struct wlr_keyboard *keyboard)
{
	struct hold *hold = &seat->grab->hold;
	struct wlr_keyboard_modifiers now = keyboard->modifiers;
	if (keyboard->keymap != hold->keymap) {
		send_keymap(hold, keyboard);
	} else if (memcmp(&now, &hold->modifiers, sizeof(now)) == 0) {
		return;
	}
	hold->modifiers = now;
	zwp_input_method_keyboard_grab_v2_send_modifiers(
		hold->resource, wl_display_next_serial(seat->server->display), now.depressed, now.latched,
		now.locked, now.group);
}

/* What the grab's own package types must not come round to it again. */
static bool listens_to(const struct seat *seat, const struct wlr_keyboard *keyboard)
{
	struct wl_resource *resource = seat->grab->hold.resource;
	const struct client *client = resource ? connection_client_of(resource) : NULL;
	return client && virtual_keyboard_package(keyboard) != client->package;
}

static bool is_due(const struct seat *seat)
{
	return seat->field && input_method_may_overhear(seat->server->policy);
}

bool keyboard_grab_take_key(struct seat *seat, struct wlr_keyboard *keyboard,
                            const struct wlr_keyboard_key_event *event)
{
	struct hold *hold = &seat->grab->hold;
	bool pressed = event->state == WL_KEYBOARD_KEY_STATE_PRESSED;
	int index = find_key(hold, event->keycode);
	if (!listens_to(seat, keyboard) ||
	    (pressed ? !is_due(seat) || hold->key_count == WLR_KEYBOARD_KEYS_CAP : index < 0)) {
		return false;
	}
	if (!pressed) {
		hold->keys[index] = hold->keys[--hold->key_count];
	} else if (index < 0) {
		hold->keys[hold->key_count++] = event->keycode;
	}
	if (is_due(seat)) {
		catch_up(seat, keyboard);
	}
	zwp_input_method_keyboard_grab_v2_send_key(hold->resource,
	                                           wl_display_next_serial(seat->server->display),
	                                           event->time_msec, event->keycode, event->state);
	return true;
}

bool keyboard_grab_take_modifiers(struct seat *seat, struct wlr_keyboard *keyboard)
{
	bool taken = listens_to(seat, keyboard) && is_due(seat);
	if (taken) {
		catch_up(seat, keyboard);
	}
	return taken;
}

void keyboard_grab_set(struct seat *seat, struct wl_resource *resource)
{
	struct hold old = seat->grab->hold;
	seat->grab->hold = (struct hold){.resource = resource};
	xkb_keymap_unref(old.keymap);
	/* It will never hear these keys go up, and so cannot release those that it has passed on. */
	for (int i = 0; i < old.key_count; i++) {
		virtual_keyboard_release(wl_resource_get_client(old.resource), old.keys[i]);
	}
	if (resource && seat->real_keyboard) {
		send_keymap(&seat->grab->hold, seat->real_keyboard);
	}
}

static void destroy_grab(struct wl_resource *resource)
{
	struct seat *seat = wl_resource_get_user_data(resource);
	resource_unlink(resource);
	if (seat->grab->hold.resource == resource) {
		keyboard_grab_set(seat, NULL);
	}
}

struct wl_resource *keyboard_grab_create(struct seat *seat, struct wl_client *client, uint32_t id)
{
	static const struct zwp_input_method_keyboard_grab_v2_interface requests = {
		.release = resource_handle_destroy,
	};
	static const struct resource_class class = {&zwp_input_method_keyboard_grab_v2_interface,
	                                            &requests, 0, destroy_grab};
	struct wl_resource *resource = resource_create(&class, client, 1, id);
	if (resource) {
		wl_resource_set_user_data(resource, seat);
	}
	return resource;
}

bool keyboard_grab_start(struct server *server)
{
	server->seat->grab = SERVER_ADD_PART(server, struct keyboard_grab, NULL);
	return server->seat->grab;
}
