#include "compositor/roles/subsurface.h"

#include <wlr/types/wlr_subcompositor.h>

#include "compositor/base/resource.h"

struct subsurfaces {
	struct hook hooks[1];
};

static int count_ancestors(struct wlr_surface *surface)
{
	int count = 0;
	for (const struct wlr_subsurface *sub; (sub = wlr_subsurface_try_from_wlr_surface(surface));
	     surface = sub->parent) {
		count++;
	}
	return count;
}

/* NOLINTNEXTLINE(misc-no-recursion): no tree is higher than the limit. */
static int count_levels(struct wlr_surface *surface)
{
	struct wl_list *sides[] = {&surface->pending.subsurfaces_below,
	                           &surface->pending.subsurfaces_above};
	int most = 0;
	for (int i = 0; i < 2; i++) {
		struct wlr_subsurface *sub;
		wl_list_for_each (sub, sides[i], pending.link) {
			int levels = count_levels(sub->surface);
			most = levels > most ? levels : most;
		}
	}
	return most + 1;
}

/* wlroots walks a tree by recursion, and tells of a new branch only once the parent commits. */
static void handle_request(void *owner, void *data)
{
	const struct wl_protocol_logger_message *request = data;
	if (!resource_is_request(request, "wl_subcompositor", "get_subsurface")) {
		return;
	}
	struct wlr_surface *child = wlr_surface_from_resource((void *)request->arguments[1].o);
	struct wlr_surface *parent = wlr_surface_from_resource((void *)request->arguments[2].o);
	if (count_ancestors(parent) + count_levels(child) > LIMIT_NESTING) {
		wl_resource_post_error(request->resource, WL_SUBCOMPOSITOR_ERROR_BAD_PARENT,
		                       "subsurfaces are nested more than %d deep", LIMIT_NESTING);
	}
}

bool subsurface_start(struct server *server)
{
	struct subsurfaces *subsurfaces = SERVER_ADD_PART(server, struct subsurfaces, NULL);
	if (!subsurfaces) {
		return false;
	}
	HOOK(subsurfaces, &server->events.request, handle_request);
	return wlr_subcompositor_create(server->display);
}
