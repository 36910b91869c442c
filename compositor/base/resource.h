/* What every protocol object of ours does at its start and its end. */
#pragma once

#include <string.h>
#include <wayland-server-core.h>

/* How the objects of one interface are made. */
struct resource_class {
	const struct wl_interface *interface;
	const void *implementation;
	size_t data_size; /* of the zeroed user data, which `destroy` frees; 0 for none */
	wl_resource_destroy_func_t destroy;
};

/* NULL, having told the client, if memory is short. The resource's link is an empty list. */
struct wl_resource *resource_create(const struct resource_class *class, struct wl_client *client,
                                    int version, uint32_t id);

/* Serves a destructor request. */
void resource_handle_destroy(struct wl_client *client, struct wl_resource *resource);

/* Takes a resource out of its list, if it is in one. */
void resource_unlink(struct wl_resource *resource);

/* For server.events.request, which comes for every request. Most differ in the first letter. */
static inline bool resource_is_request(const struct wl_protocol_logger_message *request,
                                       const char *interface, const char *name)
{
	return request->message->name[0] == name[0] && strcmp(request->message->name, name) == 0 &&
	       strcmp(wl_resource_get_class(request->resource), interface) == 0;
}

/* Makes a global whose bindings hold nothing but `data`. `class` is static. */
bool resource_offer(struct wl_display *display, const struct resource_class *class, int version,
                    void *data);
