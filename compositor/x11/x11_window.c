#include "compositor/x11/x11_window.h"

#include <stdlib.h>
#include <wlr/types/wlr_compositor.h>

#include "compositor/x11/x11_attention.h"
#include "compositor/x11/x11_focus.h"
#include "compositor/x11/x11_geometry.h"
#include "compositor/x11/x11_state.h"
#include "policy/desktop/activation.h"
#include "policy/model/stack.h"
#include "policy/windows/window.h"

/* Lives as long as its wlr_xwayland_surface, whose `data` it is. */
struct x11_window {
	struct x11_member member;
	struct hook hooks[4];
};

struct x11_windows {
	struct xwayland *xwayland;
	struct hook hooks[1];
};

static void changed(struct view *view, uint32_t what)
{
	struct x11_mapping *mapping = wl_container_of(view, mapping, view);
	if (!x11_mapping_managed(mapping)) {
		return;
	}
	x11_state_send(mapping, what);
	if (what & (CHANGE_CONFIGURE | CHANGE_FRAME | CHANGE_VISIBILITY)) {
		x11_geometry_send(mapping);
	}
}

static const char *title(const struct view *view)
{
	const struct x11_mapping *mapping = wl_container_of(view, mapping, view);
	return mapping->x->title;
}

static const char *app_id(const struct view *view)
{
	const struct x11_mapping *mapping = wl_container_of(view, mapping, view);
	return mapping->x->class;
}

/* To close a menu would cut its whole program off, as it would for a window that cannot be asked.
 */
static void send_close(struct view *view)
{
	const struct x11_mapping *mapping = wl_container_of(view, mapping, view);
	if (x11_mapping_managed(mapping) ||
	    (view->barred && x11_program_speaks(mapping->member, ATOM_WM_DELETE_WINDOW))) {
		wlr_xwayland_surface_close(mapping->x);
	}
}

static void probe(struct view *view)
{
	const struct x11_mapping *mapping = wl_container_of(view, mapping, view);
	x11_program_probe(mapping->member);
}

static void reopen(struct view *view);

static const struct view_role role = {
	.changed = changed,
	.title = title,
	.app_id = app_id,
	.close = send_close,
	.reopen = reopen,
	.probe = probe,
};

/* The window whose activity this one joins. A menu often names none, so its program's top one. */
static const struct window *find_parent(const struct x11_mapping *mapping,
                                        const struct client *client)
{
	for (const struct wlr_xwayland_surface *x = mapping->x->parent; x; x = x->parent) {
		const struct x11_window *parent = x->data;
		if (parent && parent->member.mapping && parent->member.mapping->view.window) {
			return parent->member.mapping->view.window;
		}
	}
	if (mapping->traits & X11_JOINS) {
		stack_each_from_top (window, mapping->view.server->policy) {
			if (window->client == client && window != mapping->view.window &&
			    (!window->unmanaged || (mapping->traits & X11_UNLISTED))) {
				return window;
			}
		}
	}
	return NULL;
}

/* A new program opens in front, as it would if it had a package of its own. So after a splash. */
static void claim_front(struct x11_program *program, bool is_task)
{
	struct client *client = program->guest.client;
	if (!client->has_opened || (is_task && !program->has_opened_task)) {
		activation_redeem(client, NULL, activation_ticket_from_user(client->package->policy));
	}
	program->has_opened_task |= is_task;
}

static void add(struct x11_mapping *mapping)
{
	struct view *view = &mapping->view;
	struct x11_member *member = mapping->member;
	struct client *client = member->program->guest.client;
	if (!client) {
		return;
	}
	mapping->traits = x11_kind_traits(member);
	const struct window *parent = find_parent(mapping, client);
	/* A menu grabs the keys within X, which has them as long as the menu's parent does. */
	if (parent && (mapping->traits & X11_OVERRIDES)) {
		mapping->traits |= X11_NO_KEYS;
	}
	struct window_request request = window_plain_request(parent);
	request.unmanaged = mapping->traits & X11_UNLISTED;
	request.params.flags |= x11_focus_takes_keys(mapping) ? 0 : FLAG_NOT_FOCUSABLE;
	request.params.flags |= mapping->traits & X11_NO_CLICKS ? FLAG_NOT_TOUCHABLE : 0;
	claim_front(member->program, !request.unmanaged);
	struct refusal refusal;
	if (!view_add_for(view, client, &request, &refusal)) {
		return;
	}
	view->decorated = x11_kind_wants_caption(member, mapping->traits);
	window_set_modal(view->window, mapping->x->modal && x11_mapping_managed(mapping));
	if (member->above) {
		x11_state_pin(mapping);
	}
	x11_geometry_open(mapping);
}

static void reopen(struct view *view)
{
	struct x11_mapping *mapping = wl_container_of(view, mapping, view);
	view_vacate(view);
	add(mapping);
}

/* A window never changes its activity or its kind, so one that does is added anew. */
static void handle_kinship(void *owner, void *data)
{
	struct x11_mapping *mapping = owner;
	const struct window *window = mapping->view.window;
	const struct window *parent = window ? find_parent(mapping, window->client) : NULL;
	if (window && (mapping->x->override_redirect != (bool)(mapping->traits & X11_OVERRIDES) ||
	               (parent && parent->token != window->token))) {
		reopen(&mapping->view);
	}
}

static void handle_set_title(void *owner, void *data)
{
	view_note_title(&((struct x11_mapping *)owner)->view);
}

static void handle_set_decorations(void *owner, void *data)
{
	struct x11_mapping *mapping = owner;
	view_set_decorated(&mapping->view, x11_kind_wants_caption(mapping->member, mapping->traits));
}

static void end_mapping(void *owner, void *data)
{
	struct x11_mapping *mapping = owner;
	mapping->member->mapping = NULL;
	UNHOOK(mapping);
	view_finish(&mapping->view);
	free(mapping);
}

static void handle_associate(void *owner, void *data)
{
	struct x11_window *window = owner;
	struct wlr_xwayland_surface *x = window->member.x;
	struct x11_mapping *mapping = calloc(1, sizeof(*mapping));
	if (!mapping) {
		return;
	}
	*mapping = (struct x11_mapping){.member = &window->member,
	                                .x = x,
	                                .own_width = x->width,
	                                .own_height = x->height,
	                                .told_caption = -1};
	/* Before the scene's own listener. The surface may go before X says that it has. */
	HOOK(mapping, &x->surface->events.destroy, end_mapping);
	if (!view_init(&mapping->view, window->member.program->xwayland->server, x->surface, &role)) {
		UNHOOK(mapping);
		free(mapping);
		return;
	}
	window->member.mapping = mapping;
	/* The first picture and the pairing come over two sockets, in either order. */
	if (wlr_surface_has_buffer(x->surface)) {
		wlr_surface_map(x->surface);
	}
	HOOK(mapping, &x->events.dissociate, end_mapping);
	HOOK(mapping, &x->events.set_title, handle_set_title);
	HOOK(mapping, &x->events.set_class, handle_set_title);
	HOOK(mapping, &x->events.set_parent, handle_kinship);
	HOOK(mapping, &x->events.set_override_redirect, handle_kinship);
	HOOK(mapping, &x->events.set_decorations, handle_set_decorations);
	x11_geometry_listen(mapping);
	x11_state_listen(mapping);
	x11_focus_listen(mapping);
	add(mapping);
	x11_attention_listen(mapping);
}

static void handle_request_configure(void *owner, void *data)
{
	x11_geometry_request(&((struct x11_window *)owner)->member, data);
}

static void handle_map_request(void *owner, void *data)
{
	x11_state_read(&((struct x11_window *)owner)->member);
}

static void handle_destroy(void *owner, void *data)
{
	struct x11_window *window = owner;
	window->member.x->data = NULL;
	UNHOOK(window);
	x11_program_leave(&window->member);
	free(window);
}

void x11_window_create(struct xwayland *xwayland, struct wlr_xwayland_surface *x)
{
	struct x11_window *window = calloc(1, sizeof(*window));
	if (!window || !x11_program_join(xwayland, &window->member, x)) {
		free(window);
		return;
	}
	x->data = window;
	HOOK(window, &x->events.associate, handle_associate);
	HOOK(window, &x->events.request_configure, handle_request_configure);
	HOOK(window, &x->events.map_request, handle_map_request);
	HOOK(window, &x->events.destroy, handle_destroy);
}

/* What wlroots has no signal for. */
static void handle_event(void *owner, void *data)
{
	struct xwayland *xwayland = ((struct x11_windows *)owner)->xwayland;
	const struct x11_event *event = data;
	struct x11_member *member;
	if (event->type == XCB_PROPERTY_NOTIFY &&
	    event->property->atom == xwayland->atoms[ATOM_NET_WM_STATE] &&
	    (member = x11_program_find(xwayland, event->property->window)) && member->mapping) {
		x11_state_read(member);
	} else if (x11_wire_is_message(xwayland, event, ATOM_NET_WM_STATE) &&
	           (member = x11_program_find(xwayland, event->message->window))) {
		x11_state_take_message(member, event->message->data.data32);
		x11_attention_request(member, event->message->data.data32);
	} else if (x11_wire_is_message(xwayland, event, ATOM_NET_REQUEST_FRAME_EXTENTS) &&
	           (member = x11_program_find(xwayland, event->message->window))) {
		x11_geometry_foretell(member);
	}
}

bool x11_window_start(struct xwayland *xwayland)
{
	struct x11_windows *windows = SERVER_ADD_PART(xwayland->server, struct x11_windows, NULL);
	if (windows) {
		windows->xwayland = xwayland;
		HOOK(windows, &xwayland->events.event, handle_event);
	}
	return windows;
}
