#include "compositor/base/resource.h"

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
	wl_list_init(wl_resource_get_link(resource));
}

/* Lives as long as the display. */
struct offer {
	const struct resource_class *class;
	void *data;
	struct wl_listener display_destroy;
};

static void bind_offer(struct wl_client *client, void *data, uint32_t version, uint32_t id)
{
	const struct offer *offer = data;
	struct wl_resource *resource = resource_create(offer->class, client, (int)version, id);
	if (resource) {
		wl_resource_set_user_data(resource, offer->data);
	}
}

static void free_offer(struct wl_listener *listener, void *data)
{
	struct offer *offer = wl_container_of(listener, offer, display_destroy);
	free(offer);
}

bool resource_offer(struct wl_display *display, const struct resource_class *class, int version,
                    void *data)
{
	struct offer *offer = malloc(sizeof(*offer));
	if (!offer) {
		return false;
	}
	*offer = (struct offer){class, data, {.notify = free_offer}};
	wl_display_add_destroy_listener(display, &offer->display_destroy);
	return wl_global_create(display, class->interface, version, offer, bind_offer);
}
