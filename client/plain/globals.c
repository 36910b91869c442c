#include "client/plain/globals.h"

#include <stddef.h>
#include <string.h>

#include "cursor-shape-v1-client-protocol.h"
#include "fractional-scale-v1-client-protocol.h"
#include "security-context-v1-client-protocol.h"
#include "text-input-unstable-v3-client-protocol.h"
#include "util/count.h"
#include "viewporter-client-protocol.h"
#include "xdg-shell-client-protocol.h"

static const struct wanted {
	const struct wl_interface *interface;
	uint32_t version; /* the newest whose events are handled in this folder */
	size_t offset;
} wanted[] = {
	{&wl_compositor_interface, 4, offsetof(struct plain_globals, compositor)},
	{&wl_shm_interface, 1, offsetof(struct plain_globals, shm)},
	{&xdg_wm_base_interface, 4, offsetof(struct plain_globals, wm_base)},
	{&wl_seat_interface, 4, offsetof(struct plain_globals, seat)},
	{&wp_viewporter_interface, 1, offsetof(struct plain_globals, viewporter)},
	{&wp_fractional_scale_manager_v1_interface, 1,
     offsetof(struct plain_globals, fractional_scales)},
	{&wp_cursor_shape_manager_v1_interface, 1, offsetof(struct plain_globals, cursor_shapes)},
	{&zwp_text_input_manager_v3_interface, 1, offsetof(struct plain_globals, text_inputs)},
	{&wp_security_context_manager_v1_interface, 1,
     offsetof(struct plain_globals, security_contexts)},
};

/* One for each of `wanted`. The version is 0 unless it is offered. */
struct offer {
	uint32_t name, version;
};

static void handle_global(void *data, struct wl_registry *registry, uint32_t name,
                          const char *interface, uint32_t version)
{
	struct offer *offers = data;
	for (size_t i = 0; i < COUNT(wanted); i++) {
		if (!offers[i].version && strcmp(interface, wanted[i].interface->name) == 0) {
			offers[i] =
				(struct offer){name, version < wanted[i].version ? version : wanted[i].version};
		}
	}
}

static void handle_global_remove(void *data, struct wl_registry *registry, uint32_t name)
{
}

static const struct wl_registry_listener registry_listener = {
	.global = handle_global,
	.global_remove = handle_global_remove,
};

static void handle_ping(void *data, struct xdg_wm_base *wm_base, uint32_t serial)
{
	xdg_wm_base_pong(wm_base, serial);
}

static const struct xdg_wm_base_listener wm_base_listener = {.ping = handle_ping};

bool plain_globals_bind(struct plain_globals *globals, struct wl_display *display)
{
	*globals = (struct plain_globals){0};
	struct wl_registry *registry = wl_display_get_registry(display);
	struct offer offers[COUNT(wanted)] = {0};
	wl_registry_add_listener(registry, &registry_listener, offers);
	bool answered = wl_display_roundtrip(display) >= 0;
	/* Only now: a long list takes several reads, and the last could bring the seat's first event.
	 */
	for (size_t i = 0; i < COUNT(wanted); i++) {
		if (offers[i].version) {
			*(void **)((char *)globals + wanted[i].offset) =
				wl_registry_bind(registry, offers[i].name, wanted[i].interface, offers[i].version);
		}
	}
	wl_registry_destroy(registry);
	if (globals->wm_base) {
		xdg_wm_base_add_listener(globals->wm_base, &wm_base_listener, NULL);
	}
	return answered && globals->compositor && globals->shm && globals->wm_base;
}

void plain_globals_finish(struct plain_globals *globals)
{
	if (globals->security_contexts) {
		wp_security_context_manager_v1_destroy(globals->security_contexts);
	}
	if (globals->text_inputs) {
		zwp_text_input_manager_v3_destroy(globals->text_inputs);
	}
	if (globals->cursor_shapes) {
		wp_cursor_shape_manager_v1_destroy(globals->cursor_shapes);
	}
	if (globals->fractional_scales) {
		wp_fractional_scale_manager_v1_destroy(globals->fractional_scales);
	}
	if (globals->viewporter) {
		wp_viewporter_destroy(globals->viewporter);
	}
	if (globals->seat) {
		wl_seat_destroy(globals->seat);
	}
	if (globals->wm_base) {
		xdg_wm_base_destroy(globals->wm_base);
	}
	if (globals->shm) {
		wl_shm_destroy(globals->shm);
	}
	if (globals->compositor) {
		wl_compositor_destroy(globals->compositor);
	}
	*globals = (struct plain_globals){0};
}
