#include "compositor/roles/decoration.h"

#include <stdlib.h>
#include <wlr/types/wlr_server_decoration.h>
#include <wlr/types/wlr_xdg_decoration_v1.h>

#include "compositor/clients/connection.h"
#include "compositor/scene/view.h"

#define XDG_SERVER WLR_XDG_TOPLEVEL_DECORATION_V1_MODE_SERVER_SIDE
#define XDG_CLIENT WLR_XDG_TOPLEVEL_DECORATION_V1_MODE_CLIENT_SIDE
#define XDG_NONE WLR_XDG_TOPLEVEL_DECORATION_V1_MODE_NONE
#define KDE_SERVER WLR_SERVER_DECORATION_MANAGER_MODE_SERVER
#define KDE_CLIENT WLR_SERVER_DECORATION_MANAGER_MODE_CLIENT
#define KDE_MODE_EVENT 0

struct decorations {
	struct server *server;
	struct wlr_server_decoration_manager *kde;
	struct wl_list all; /* decoration.link */
	bool single, captions; /* what the answers so far were based on */
	struct hook hooks[4];
};

/* Lives as long as `xdg` or `kde`, of which it has one. */
struct decoration {
	struct wlr_xdg_toplevel_decoration_v1 *xdg;
	struct wlr_server_decoration *kde;
	struct wlr_surface *surface;
	uint32_t kde_told; /* the mode that its client last heard */
	struct wl_list link;
	struct hook hooks[3];
};

/* NULL unless the surface is a toplevel, and once that is on its way out. */
static struct view *view_of(const struct decoration *decoration)
{
	struct wlr_surface *surface = decoration->surface;
	return wlr_xdg_toplevel_try_from_wlr_surface(surface) ? surface->data : NULL;
}

static bool is_starting(const struct decoration *decoration)
{
	const struct wlr_xdg_surface *xdg = wlr_xdg_surface_try_from_wlr_surface(decoration->surface);
	return xdg && xdg->initial_commit;
}

/* A client that names no mode, as Qt does, leaves the choice to us. */
static bool leaves_it_to_us(const struct decoration *decoration)
{
	return decoration->xdg ? decoration->xdg->requested_mode != XDG_CLIENT
	                       : decoration->kde->mode == KDE_SERVER;
}

/* A kiosk has no title bars: there, the server's side draws nothing. */
static bool is_server_side(const struct decoration *decoration, const struct view *view)
{
	return view->server->policy->single ||
	       (leaves_it_to_us(decoration) && view_may_be_captioned(view));
}

static void answer_xdg(struct decoration *decoration, struct view *view, bool asked)
{
	struct wlr_xdg_toplevel_decoration_v1 *xdg = decoration->xdg;
	uint32_t mode = is_server_side(decoration, view) ? XDG_SERVER : XDG_CLIENT;
	view->decorates_unasked = mode == XDG_CLIENT && xdg->requested_mode == XDG_NONE;
	if (xdg->toplevel->base->initialized && (asked || mode != xdg->scheduled_mode)) {
		wlr_xdg_toplevel_decoration_v1_set_mode(xdg, mode);
	}
}

/*
 * wlroots agrees to whatever is asked. This corrects it without changing its record, because GTK
 * repeats its request at each refusal, and wlroots is silent only while it sees no change.
 */
static void answer_kde(struct decoration *decoration, const struct view *view)
{
	uint32_t mode = is_server_side(decoration, view) ? KDE_SERVER : KDE_CLIENT;
	if (view->window && leaves_it_to_us(decoration) && mode != decoration->kde_told) {
		decoration->kde_told = mode;
		wl_resource_post_event(decoration->kde->resource, KDE_MODE_EVENT, mode);
	}
}

/* `asked` is set if the client expects an answer even if nothing has changed. */
static void answer(struct decoration *decoration, bool asked)
{
	struct view *view = view_of(decoration);
	if (view && decoration->xdg) {
		answer_xdg(decoration, view, asked);
	} else if (view) {
		answer_kde(decoration, view);
	}
}

static void tell_view(const struct decoration *decoration, bool decorated)
{
	struct view *view = view_of(decoration);
	if (view) {
		view_set_decorated(view, decorated);
	}
}

static void handle_request(void *owner, void *data)
{
	struct decoration *decoration = owner;
	if (decoration->xdg) {
		answer(decoration, true);
	} else {
		decoration->kde_told = decoration->kde->mode;
	}
	tell_view(decoration, leaves_it_to_us(decoration));
}

static void handle_commit(void *owner, void *data)
{
	struct decoration *decoration = owner;
	answer(decoration, is_starting(decoration));
	if (is_starting(decoration)) {
		tell_view(decoration, leaves_it_to_us(decoration));
	}
	if (decoration->kde && is_starting(decoration)) {
		connection_keep(wl_resource_get_client(decoration->surface->resource),
		                leaves_it_to_us(decoration) ? CONNECTION_LEFT_DECORATION
		                                            : CONNECTION_KEPT_DECORATION,
		                true);
	}
}

static void handle_destroy(void *owner, void *data)
{
	struct decoration *decoration = owner;
	UNHOOK(decoration);
	wl_list_remove(&decoration->link);
	tell_view(decoration, false);
	free(decoration);
}

static void follow(struct decorations *decorations, struct decoration wanted,
                   struct wl_signal *request, struct wl_signal *destroy)
{
	struct decoration *decoration = malloc(sizeof(*decoration));
	if (!decoration) {
		wl_resource_post_no_memory(wanted.surface->resource);
		return;
	}
	*decoration = wanted;
	wl_list_insert(&decorations->all, &decoration->link);
	HOOK(decoration, request, handle_request);
	HOOK(decoration, &decoration->surface->events.commit, handle_commit);
	HOOK(decoration, destroy, handle_destroy);
	handle_request(decoration, NULL);
}

static void handle_new_xdg(void *decorations, void *data)
{
	struct wlr_xdg_toplevel_decoration_v1 *xdg = data;
	follow(decorations, (struct decoration){.xdg = xdg, .surface = xdg->toplevel->base->surface},
	       &xdg->events.request_mode, &xdg->events.destroy);
}

static void handle_new_kde(void *decorations, void *data)
{
	struct wlr_server_decoration *kde = data;
	follow(decorations, (struct decoration){.kde = kde, .surface = kde->surface}, &kde->events.mode,
	       &kde->events.destroy);
}

/* GTK 4.8 says nothing of a window that it shows again. So that is like all its others, if they are
 * alike. */
static bool always_leaves_it_to_us(const struct view *view)
{
	const struct wl_client *client = wl_resource_get_client(view->surface->resource);
	return connection_keep(client, CONNECTION_LEFT_DECORATION, false) &&
	       !connection_keep(client, CONNECTION_KEPT_DECORATION, false);
}

/* Parameters can come with no commit, and so can a grant that a window has waited for. */
static void handle_window(void *owner, void *data)
{
	const struct decorations *decorations = owner;
	const struct server_change *change = data;
	struct view *view = change->window->data;
	if (!view || (change->what & CHANGE_REMOVED) ||
	    !(change->what & (CHANGE_ADDED | CHANGE_CONFIGURE))) {
		return;
	}
	bool silent = true;
	struct decoration *decoration;
	wl_list_for_each (decoration, &decorations->all, link) {
		if (decoration->surface == view->surface) {
			silent = false;
			answer(decoration, false);
		}
	}
	if (silent && (change->what & CHANGE_ADDED) && always_leaves_it_to_us(view)) {
		view->decorated = true;
	}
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
	wlr_server_decoration_manager_set_default_mode(
		decorations->kde, decorations->single || decorations->captions ? KDE_SERVER : KDE_CLIENT);
	struct decoration *decoration;
	wl_list_for_each (decoration, &decorations->all, link) {
		answer(decoration, false);
	}
}

bool decoration_start(struct server *server)
{
	struct decorations *decorations = SERVER_ADD_PART(server, struct decorations, NULL);
	struct wlr_xdg_decoration_manager_v1 *xdg =
		wlr_xdg_decoration_manager_v1_create(server->display);
	if (!decorations || !xdg ||
	    !(decorations->kde = wlr_server_decoration_manager_create(server->display))) {
		return false;
	}
	decorations->server = server;
	wl_list_init(&decorations->all);
	wlr_server_decoration_manager_set_default_mode(decorations->kde, KDE_CLIENT);
	HOOK(decorations, &xdg->events.new_toplevel_decoration, handle_new_xdg);
	HOOK(decorations, &decorations->kde->events.new_decoration, handle_new_kde);
	HOOK(decorations, &server->events.window, handle_window);
	HOOK(decorations, &server->events.settled, handle_settled);
	return true;
}
