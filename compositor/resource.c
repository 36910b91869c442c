#include "compositor/resource.h"

#include <stdlib.h>

struct wl_resource *resource_create(const struct resource_class *class, struct wl_client *client,
                                    int version, uint32_t id)
{
	void *data = class->data_size ? calloc(1, class->data_size) : NULL;
	struct wl_resource *resource = data || !class->data_size
	                                   ? wl_resource_create(client, class->interface, version, id)
	                                   : NULL;
	if (!resource) {
		free(data);
		wl_client_post_no_memory(client);
		return NULL;
	}
	wl_resource_set_implementation(resource, class->implementation, data, class->destroy);
	wl_list_init(wl_resource_get_link(resource));
	return resource;
}

void resource_handle_destroy(struct wl_client *client, struct wl_resource *resource)
{
	wl_resource_destroy(resource);
}

void resource_unlink(struct wl_resource *resource)
{
	wl_list_remove(wl_resource_get_link(resource));
}
