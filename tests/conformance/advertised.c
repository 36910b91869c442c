#include "tests/conformance/advertised.h"

#include <stdlib.h>
#include <string.h>
#include <wayland-client.h>
#include <wlcs/display_server.h>

static void handle_global(void *extensions, struct wl_registry *registry, uint32_t name,
                          const char *interface, uint32_t version)
{
	WlcsExtensionDescriptor *extension = wl_array_add(extensions, sizeof(*extension));
	if (!extension || !(extension->name = strdup(interface))) {
		abort();
	}
	extension->version = version;
}

void advertised_read(struct wl_array *extensions, struct wl_display *server, int fd)
{
	static const struct wl_registry_listener listener = {.global = handle_global};
	struct wl_display *client = wl_display_connect_to_fd(fd);
	struct wl_registry *registry = wl_display_get_registry(client);
	wl_registry_add_listener(registry, &listener, extensions);
	wl_display_flush(client);
	wl_event_loop_dispatch(wl_display_get_event_loop(server), 0);
	wl_display_flush_clients(server);
	wl_display_dispatch(client);
	wl_registry_destroy(registry);
	wl_display_disconnect(client);
}

void advertised_release(struct wl_array *extensions)
{
	WlcsExtensionDescriptor *extension;
	wl_array_for_each (extension, extensions) {
		free((char *)extension->name);
	}
	wl_array_release(extensions);
}
