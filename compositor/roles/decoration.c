#include "compositor/roles/decoration.h"

#include <stdlib.h>
#include <wlr/types/wlr_xdg_decoration_v1.h>

#include "compositor/scene/view.h"

#define SERVER_SIDE WLR_XDG_TOPLEVEL_DECORATION_V1_MODE_SERVER_SIDE
#define CLIENT_SIDE WLR_XDG_TOPLEVEL_DECORATION_V1_MODE_CLIENT_SIDE

struct decorations {
	struct server *server;
	struct wlr_xdg_decoration_manager_v1 *manager;
	bool single, captions; /* what the answers so far were based on */
	struct hook hooks[2];
};

/* Lives as long as `wlr`. */
struct decoration {
	struct wlr_xdg_toplevel_decoration_v1 *wlr;
	struct hook hooks[3];
};

/* NULL once the toplevel is on its way out. */
static struct view *view_of(const struct wlr_xdg_toplevel_decoration_v1 *wlr)
{
	return wlr->toplevel->base->surface->data;
}

static void answer(struct wlr_xdg_toplevel_decoration_v1 *wlr)
{
	struct view *view = view_of(wlr);
	if (!view || !wlr->toplevel->base->initialized) {
		return;
	}
	const struct policy *policy = view->server->policy;
	bool captioned = wlr->requested_mode == SERVER_SIDE && policy_has_captions(policy) &&
	                 view->window && view->window->plain;
	/* A kiosk has no title bars: there, the server's side draws nothing. */
	wlr_xdg_toplevel_decoration_v1_set_mode(wlr, captioned || policy->single ? SERVER_SIDE
	                                                                         : CLIENT_SIDE);
	view_set_decorated(view, captioned);
}

static void handle_request_mode(void *owner, void *data)
{
	answer(((struct decoration *)owner)->wlr);
}

static void handle_commit(void *owner, void *data)
{
	struct decoration *decoration = owner;
	if (decoration->wlr->toplevel->base->initial_commit) {
		answer(decoration->wlr);
	}
}

static void handle_destroy(void *owner, void *data)
{
	struct decoration *decoration = owner;
	struct view *view = view_of(decoration->wlr);
	UNHOOK(decoration);
	free(decoration);
	if (view) {
		view_set_decorated(view, false);
	}
}

static void handle_new_decoration(void *owner, void *data)
{
	struct wlr_xdg_toplevel_decoration_v1 *wlr = data;
	struct decoration *decoration = calloc(1, sizeof(*decoration));
	if (!decoration) {
		wl_resource_post_no_memory(wlr->resource);
		return;
	}
	decoration->wlr = wlr;
	HOOK(decoration, &wlr->events.request_mode, handle_request_mode);
	HOOK(decoration, &wlr->toplevel->base->surface->events.commit, handle_commit);
	HOOK(decoration, &wlr->events.destroy, handle_destroy);
	answer(wlr);
}

static void handle_settled(void *owner, void *data)
{
	struct decorations *decorations = owner;
	const struct policy *policy = decorations->server->policy;
	if (decorations->single == policy->single &&
	    decorations->captions == policy_has_captions(policy)) {
		return;
	}
	decorations->single = policy->single;
	decorations->captions = policy_has_captions(policy);
	struct wlr_xdg_toplevel_decoration_v1 *wlr;
	wl_list_for_each (wlr, &decorations->manager->decorations, link) {
		answer(wlr);
	}
}

bool decoration_start(struct server *server)
{
	struct decorations *decorations = SERVER_ADD_PART(server, struct decorations, NULL);
	if (!decorations ||
	    !(decorations->manager = wlr_xdg_decoration_manager_v1_create(server->display))) {
		return false;
	}
	decorations->server = server;
	HOOK(decorations, &decorations->manager->events.new_toplevel_decoration, handle_new_decoration);
	HOOK(decorations, &server->events.settled, handle_settled);
	return true;
}
