#include "compositor/roles/toplevel_tag.h"

#include <stdio.h>
#include <stdlib.h>

#include "compositor/base/resource.h"
#include "compositor/scene/view.h"
#include "xdg-toplevel-tag-v1-protocol.h"

#define TAG_SIZE 1000

/* Lives as long as its toplevel. */
struct tag {
	struct wl_listener toplevel_destroy;
	char text[TAG_SIZE];
};

static void handle_toplevel_destroy(struct wl_listener *listener, void *data)
{
	struct tag *tag = wl_container_of(listener, tag, toplevel_destroy);
	wl_list_remove(&listener->link);
	free(tag);
}

static struct tag *find(struct wlr_xdg_toplevel *xdg)
{
	struct wl_listener *listener = wl_signal_get(&xdg->events.destroy, handle_toplevel_destroy);
	struct tag *tag = listener ? wl_container_of(listener, tag, toplevel_destroy) : NULL;
	return tag;
}

const char *toplevel_tag_of(struct wlr_xdg_toplevel *xdg)
{
	const struct tag *tag = find(xdg);
	return tag ? tag->text : NULL;
}

static void set_tag(struct wl_client *client, struct wl_resource *manager,
                    struct wl_resource *toplevel, const char *text)
{
	struct wlr_xdg_toplevel *xdg = wlr_xdg_toplevel_from_resource(toplevel);
	struct view *view = xdg ? xdg->base->surface->data : NULL;
	if (!view) {
		return;
	}
	struct tag *tag = find(xdg);
	if (!tag) {
		if (!(tag = calloc(1, sizeof(*tag)))) {
			wl_client_post_no_memory(client);
			return;
		}
		tag->toplevel_destroy.notify = handle_toplevel_destroy;
		wl_signal_add(&xdg->events.destroy, &tag->toplevel_destroy);
	}
	snprintf(tag->text, sizeof(tag->text), "%s", text);
	view_note_title(view);
}

/* The tag in the user's language. Wherever that could show, the title does. */
static void set_description(struct wl_client *client, struct wl_resource *manager,
                            struct wl_resource *toplevel, const char *text)
{
}

static const struct xdg_toplevel_tag_manager_v1_interface requests = {
	.destroy = resource_handle_destroy,
	.set_toplevel_tag = set_tag,
	.set_toplevel_description = set_description,
};

static const struct resource_class manager_class = {
	.interface = &xdg_toplevel_tag_manager_v1_interface,
	.implementation = &requests,
};

bool toplevel_tag_start(struct server *server)
{
	return resource_offer(server->display, &manager_class, 1, server);
}
