#include "compositor/x11/x11_workspaces.h"

#include "compositor/x11/x11_mapping.h"

#define ALL_DESKTOPS UINT32_MAX

struct x11_workspaces {
	struct xwayland *xwayland;
	int current; /* as X last heard of it */
	bool restacked; /* an X window has been, or has come into view or left it */
	bool sunk; /* X's order differs from the policy's */
	struct hook hooks[3];
};

static struct wlr_xwayland_surface *managed_surface(const struct window *window)
{
	struct wlr_xwayland_surface *x = x11_mapping_surface_of(window);
	return x && !x->override_redirect ? x : NULL;
}

static void set_number(struct xwayland *xwayland, xcb_window_t window, enum x11_atom name,
                       uint32_t number)
{
	x11_wire_set(xwayland, window, name, XCB_ATOM_CARDINAL, &number, 1);
}

static void send_current(struct x11_workspaces *workspaces)
{
	struct xwayland *xwayland = workspaces->xwayland;
	workspaces->current = xwayland->server->policy->workspace;
	set_number(xwayland, xwayland->root, ATOM_NET_CURRENT_DESKTOP, workspaces->current - 1);
}

static void handle_window(void *owner, void *data)
{
	struct x11_workspaces *workspaces = owner;
	const struct server_change *change = data;
	const struct wlr_xwayland_surface *x =
		change->what & CHANGE_REMOVED ? NULL : managed_surface(change->window);
	if (!x) {
		return;
	}
	workspaces->restacked |= change->what & (CHANGE_STACK | CHANGE_VISIBILITY);
	if (change->what & CHANGE_PARAMS) {
		const struct token *activity = window_activity(change->window);
		bool on_one = activity && !token_is_pinned(activity);
		set_number(workspaces->xwayland, x->window_id, ATOM_NET_WM_DESKTOP,
		           on_one ? (uint32_t)activity->workspace - 1 : ALL_DESKTOPS);
	}
}

static bool any_is_elsewhere(const struct policy *policy)
{
	list_each (window, &policy->stack, struct window, stack_link) {
		if (token_is_elsewhere(window->token) && managed_surface(window)) {
			return true;
		}
	}
	return false;
}

/* Stacks those that are elsewhere, or else the others, on `below`. Returns the topmost. */
static struct wlr_xwayland_surface *pile(const struct policy *policy, bool elsewhere,
                                         struct wlr_xwayland_surface *below)
{
	list_each (window, &policy->stack, struct window, stack_link) {
		struct wlr_xwayland_surface *x = managed_surface(window);
		if (x && token_is_elsewhere(window->token) == elsewhere) {
			wlr_xwayland_surface_restack(x, below,
			                             below ? XCB_STACK_MODE_ABOVE : XCB_STACK_MODE_BELOW);
			below = x;
		}
	}
	return below;
}

/* X gives the pointer to its topmost window, so those of other workspaces must lie lowest. */
static void handle_settled(void *owner, void *data)
{
	struct x11_workspaces *workspaces = owner;
	const struct policy *policy = workspaces->xwayland->server->policy;
	if (policy->workspace != workspaces->current) {
		send_current(workspaces);
	}
	if (workspaces->restacked) {
		bool sinks = any_is_elsewhere(policy);
		if (sinks || workspaces->sunk) {
			pile(policy, false, pile(policy, true, NULL));
		}
		workspaces->sunk = sinks;
		workspaces->restacked = false;
	}
}

static void handle_ready(void *owner, void *data)
{
	struct x11_workspaces *workspaces = owner;
	set_number(workspaces->xwayland, workspaces->xwayland->root, ATOM_NET_NUMBER_OF_DESKTOPS,
	           LIMIT_WORKSPACES);
	send_current(workspaces);
}

bool x11_workspaces_start(struct xwayland *xwayland)
{
	struct server *server = xwayland->server;
	struct x11_workspaces *workspaces = SERVER_ADD_PART(server, struct x11_workspaces, NULL);
	if (workspaces) {
		workspaces->xwayland = xwayland;
		HOOK(workspaces, &xwayland->events.ready, handle_ready);
		HOOK(workspaces, &server->events.window, handle_window);
		HOOK(workspaces, &server->events.settled, handle_settled);
	}
	return workspaces;
}
