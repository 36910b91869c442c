#include "compositor/outputs/tearing.h"

#include <stdlib.h>
#include <wlr/types/wlr_tearing_control_v1.h>

#include "compositor/base/resource.h"
#include "tearing-control-v1-protocol.h"

struct tearing {
	struct hook hooks[1];
};

/* Lives as long as its wlr_tearing_control_v1. */
struct hint {
	struct wl_resource *resource;
	struct hook hooks[1];
};

struct search {
	struct wlr_tearing_control_manager_v1 *hints;
	const struct wlr_buffer *frame;
	bool wanted;
};

static void look_at(struct wlr_scene_buffer *buffer, int x, int y, void *data)
{
	struct search *search = data;
	const struct wlr_scene_surface *shown = wlr_scene_surface_try_from_buffer(buffer);
	const struct wlr_client_buffer *drawn = shown ? shown->surface->buffer : NULL;
	if (drawn && (search->frame == &drawn->base || search->frame == drawn->source)) {
		search->wanted = wlr_tearing_control_manager_v1_surface_hint_from_surface(search->hints,
		                                                                          shown->surface) ==
		                 WP_TEARING_CONTROL_V1_PRESENTATION_HINT_ASYNC;
	}
}

bool tearing_is_wanted(struct server *server, struct wlr_scene_output *scene,
                       const struct wlr_buffer *frame)
{
	struct search search = {server->tearing_hints, frame, false};
	wlr_scene_output_for_each_buffer(scene, look_at, &search);
	return search.wanted;
}

static void ignore_hint(struct wl_client *client, struct wl_resource *resource, uint32_t hint)
{
}

/* wlroots 0.18 crashes on a hint for a surface that has gone. */
static void handle_destroy(void *owner, void *data)
{
	static const struct wp_tearing_control_v1_interface inert = {
		.set_presentation_hint = ignore_hint,
		.destroy = resource_handle_destroy,
	};
	struct hint *hint = owner;
	wl_resource_set_implementation(hint->resource, &inert, NULL, NULL);
	UNHOOK(hint);
	free(hint);
}

static void handle_new_object(void *owner, void *data)
{
	struct wlr_tearing_control_v1 *wlr = data;
	struct hint *hint = calloc(1, sizeof(*hint));
	if (!hint) {
		wl_resource_post_no_memory(wlr->resource);
		return;
	}
	hint->resource = wlr->resource;
	HOOK(hint, &wlr->events.destroy, handle_destroy);
}

bool tearing_start(struct server *server)
{
	struct tearing *tearing = SERVER_ADD_PART(server, struct tearing, NULL);
	if (!tearing ||
	    !(server->tearing_hints = wlr_tearing_control_manager_v1_create(server->display, 1))) {
		return false;
	}
	HOOK(tearing, &server->tearing_hints->events.new_object, handle_new_object);
	return true;
}
