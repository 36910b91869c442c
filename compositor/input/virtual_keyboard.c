#include "compositor/input/virtual_keyboard.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#include <wlr/interfaces/wlr_keyboard.h>

#include "compositor/base/log.h"
#include "compositor/base/resource.h"
#include "compositor/clients/connection.h"
#include "compositor/clients/gate.h"
#include "policy/model/package.h"
#include "policy/showing/keyguard.h"
#include "policy/showing/sensitive.h"
#include "virtual-keyboard-unstable-v1-protocol.h"

#define MAX_KEYMAP_SIZE (1 << 20)

/* Owned by its resource. It is a device of the seat only while its gate is open. */
struct virtual_keyboard {
	struct gate gate;
	struct wl_resource *resource;
	char *keymap; /* the text, which is compiled only for a holder of the permission */
	bool plugged;
	struct wlr_keyboard wlr;
	struct hook hooks[1];
};

static const struct wlr_keyboard_impl impl = {.name = "virtual keyboard"};

const struct package *virtual_keyboard_package(const struct wlr_keyboard *wlr)
{
	const struct virtual_keyboard *keyboard =
		wlr->impl == &impl ? wl_container_of(wlr, keyboard, wlr) : NULL;
	return keyboard ? keyboard->gate.package : NULL;
}

static void unplug(struct virtual_keyboard *keyboard)
{
	if (keyboard->plugged) {
		keyboard->plugged = false;
		wlr_keyboard_finish(&keyboard->wlr);
	}
}

static void plug(struct virtual_keyboard *keyboard)
{
	struct xkb_context *context = xkb_context_new(XKB_CONTEXT_NO_FLAGS);
	log_adopt_xkb(context);
	struct xkb_keymap *keymap =
		context ? xkb_keymap_new_from_string(context, keyboard->keymap, XKB_KEYMAP_FORMAT_TEXT_V1,
	                                         XKB_KEYMAP_COMPILE_NO_FLAGS)
				: NULL;
	keyboard->wlr = (struct wlr_keyboard){0};
	wlr_keyboard_init(&keyboard->wlr, &impl, impl.name);
	keyboard->plugged = true;
	if (keymap && wlr_keyboard_set_keymap(&keyboard->wlr, keymap)) {
		wl_signal_emit(&keyboard->gate.server->events.new_input, &keyboard->wlr.base);
	} else {
		unplug(keyboard);
		wl_resource_post_error(keyboard->resource, ZWP_VIRTUAL_KEYBOARD_V1_ERROR_NO_KEYMAP,
		                       "the keymap is not valid XKB text");
	}
	xkb_keymap_unref(keymap);
	xkb_context_unref(context);
}

static void handle_gate(struct gate *gate)
{
	struct virtual_keyboard *keyboard = wl_container_of(gate, keyboard, gate);
	unplug(keyboard);
}

static void handle_keyguard(void *owner, void *data)
{
	struct virtual_keyboard *keyboard = owner;
	if (keyboard->plugged && !keyguard_lets_inject(keyboard->gate.package)) {
		unplug(keyboard);
	}
}

/* The file is read, not mapped, because the client could shrink it. */
static void set_keymap(struct wl_client *client, struct wl_resource *resource, uint32_t format,
                       int32_t fd, uint32_t size)
{
	struct virtual_keyboard *keyboard = wl_resource_get_user_data(resource);
	unplug(keyboard);
	free(keyboard->keymap);
	keyboard->keymap = size <= MAX_KEYMAP_SIZE ? calloc(1, size + 1) : NULL;
	if (!keyboard->keymap || pread(fd, keyboard->keymap, size, 0) < 0) {
		wl_resource_post_error(resource, ZWP_VIRTUAL_KEYBOARD_V1_ERROR_NO_KEYMAP,
		                       "a keymap is a readable file of at most %d bytes", MAX_KEYMAP_SIZE);
	}
	close(fd);
}

static bool may_type(struct virtual_keyboard *keyboard)
{
	if (!keyboard->keymap) {
		wl_resource_post_error(keyboard->resource, ZWP_VIRTUAL_KEYBOARD_V1_ERROR_NO_KEYMAP,
		                       "set a keymap first");
	} else if (gate_knock(&keyboard->gate, "a virtual keyboard") == GATE_OPEN &&
	           keyguard_lets_inject(keyboard->gate.package)) {
		if (!keyboard->plugged) {
			plug(keyboard);
		}
	} else {
		unplug(keyboard);
	}
	return keyboard->plugged;
}

static bool is_held(const struct wlr_keyboard *wlr, uint32_t key)
{
	for (size_t i = 0; i < wlr->num_keycodes; i++) {
		if (wlr->keycodes[i] == key) {
			return true;
		}
	}
	return false;
}

static void press_key(struct wl_client *client, struct wl_resource *resource, uint32_t time,
                      uint32_t key, uint32_t state)
{
	struct virtual_keyboard *keyboard = wl_resource_get_user_data(resource);
	struct wlr_keyboard *wlr = &keyboard->wlr;
	bool pressed = state != WL_KEYBOARD_KEY_STATE_RELEASED;
	if (!may_type(keyboard) || pressed == is_held(wlr, key) ||
	    (pressed && (wlr->num_keycodes == WLR_KEYBOARD_KEYS_CAP - 1 ||
	                 !sensitive_admits(keyboard->gate.server->policy->focus, true)))) {
		return;
	}
	wlr_keyboard_notify_key(
		wlr, &(struct wlr_keyboard_key_event){clock_event_time(), key, .state = pressed});
}

static enum wl_iterator_result release_on(struct wl_resource *resource, void *key)
{
	struct virtual_keyboard *keyboard =
		strcmp(wl_resource_get_class(resource), zwp_virtual_keyboard_v1_interface.name) == 0
			? wl_resource_get_user_data(resource)
			: NULL;
	if (keyboard && keyboard->plugged) {
		press_key(NULL, resource, 0, *(uint32_t *)key, WL_KEYBOARD_KEY_STATE_RELEASED);
	}
	return WL_ITERATOR_CONTINUE;
}

void virtual_keyboard_release(struct wl_client *client, uint32_t key)
{
	/* One that is on its way out releases everything, and some of its resources are freed. */
	if (connection_client(client)) {
		wl_client_for_each_resource(client, release_on, &key);
	}
}

static void set_modifiers(struct wl_client *client, struct wl_resource *resource,
                          uint32_t depressed, uint32_t latched, uint32_t locked, uint32_t group)
{
	struct virtual_keyboard *keyboard = wl_resource_get_user_data(resource);
	if (may_type(keyboard)) {
		wlr_keyboard_notify_modifiers(&keyboard->wlr, depressed, latched, locked, group);
	}
}

static void destroy_keyboard(struct wl_resource *resource)
{
	struct virtual_keyboard *keyboard = wl_resource_get_user_data(resource);
	unplug(keyboard);
	UNHOOK(keyboard);
	gate_finish(&keyboard->gate);
	free(keyboard->keymap);
	free(keyboard);
}

static void create_keyboard(struct wl_client *client, struct wl_resource *manager,
                            struct wl_resource *seat, uint32_t id)
{
	static const struct zwp_virtual_keyboard_v1_interface requests = {
		.keymap = set_keymap,
		.key = press_key,
		.modifiers = set_modifiers,
		.destroy = resource_handle_destroy,
	};
	static const struct resource_class class = {&zwp_virtual_keyboard_v1_interface, &requests,
	                                            sizeof(struct virtual_keyboard), destroy_keyboard};
	struct wl_resource *resource = resource_create(&class, client, 1, id);
	if (resource) {
		struct virtual_keyboard *keyboard = wl_resource_get_user_data(resource);
		keyboard->resource = resource;
		gate_init(&keyboard->gate, wl_resource_get_user_data(manager), client, PERMISSION_INPUT,
		          handle_gate);
		HOOK(keyboard, &keyboard->gate.server->events.keyguard, handle_keyguard);
		gate_excuse(&keyboard->gate, package_types_unasked);
		gate_foresee(&keyboard->gate);
		connection_note_typing(client);
	}
}

bool virtual_keyboard_start(struct server *server)
{
	static const struct zwp_virtual_keyboard_manager_v1_interface requests = {create_keyboard};
	static const struct resource_class class = {
		.interface = &zwp_virtual_keyboard_manager_v1_interface,
		.implementation = &requests,
	};
	return resource_offer(server->display, &class, 1, server);
}
