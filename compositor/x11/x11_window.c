#include "compositor/x11/x11_window.h"

#include <stdlib.h>
#include <wlr/types/wlr_compositor.h>

#include "compositor/base/compat.h"
#include "compositor/scene/task_list.h"
#include "compositor/scene/view.h"
#include "policy/desktop/activation.h"
#include "policy/desktop/placement.h"
#include "policy/model/stack.h"
#include "policy/routing/touch.h"
#include "policy/windows/window.h"

/* Lives as long as its wlr_xwayland_surface, whose `data` it is. */
struct x11_window {
	struct x11_member member;
	struct mapping *mapping; /* NULL while it has no surface */
	struct hook hooks[3];
};

/* The time from an X window's mapping to its unmapping, for which it has a surface. */
struct mapping {
	struct view view;
	struct x11_member *member;
	struct wlr_xwayland_surface *x;
	int own_width, own_height; /* what its program last chose */
	bool filling; /* X has the size of a mode other than the normal one */
	struct hook hooks[15];
};

static const struct view_role role;

struct wlr_xwayland_surface *x11_window_surface_of(const struct window *window)
{
	struct view *view = window ? window->data : NULL;
	const struct mapping *mapping =
		view && view->role == &role ? wl_container_of(view, mapping, view) : NULL;
	return mapping ? mapping->x : NULL;
}

/* NULL if it is not mapped, or if it places itself. */
static struct window *managed_window(const struct mapping *mapping)
{
	struct window *window = mapping ? mapping->view.window : NULL;
	return window && !window->unmanaged && !mapping->x->override_redirect ? window : NULL;
}

static xcb_size_hints_t size_hints(const struct wlr_xwayland_surface *x)
{
	return x->size_hints ? *x->size_hints : (xcb_size_hints_t){0};
}

/* A terminal wants whole characters. */
static int round_down(int size, int base, int step)
{
	base = clamp(base, 0, size);
	return step > 1 && size - base >= step ? size - (size - base) % step : size;
}

static int x_size(int size)
{
	return clamp(size, 1, INT16_MAX);
}

static void move_resize(struct wlr_xwayland_surface *x, struct rect box)
{
	wlr_xwayland_surface_configure(x, (int16_t)clamp(box.x, INT16_MIN, INT16_MAX),
	                               (int16_t)clamp(box.y, INT16_MIN, INT16_MAX), x_size(box.width),
	                               x_size(box.height));
}

/* Tells X of the window's place. `width` and `height` hold unless the policy asks for others. */
static void configure(struct mapping *mapping, int width, int height)
{
	const struct window *window = mapping->view.window;
	struct wlr_xwayland_surface *x = mapping->x;
	struct rect box = view_asked_box(&mapping->view);
	bool filling = window->placement.mode != MODE_NORMAL;
	xcb_size_hints_t hints = size_hints(x);
	if (!box.width || !box.height) {
		box.width = mapping->filling ? mapping->own_width : width;
		box.height = mapping->filling ? mapping->own_height : height;
	} else if (!filling && (hints.flags & XCB_ICCCM_SIZE_HINT_P_RESIZE_INC)) {
		box.width = round_down(box.width, hints.base_width, hints.width_inc);
		box.height = round_down(box.height, hints.base_height, hints.height_inc);
	}
	/* Until its first picture, the policy has not placed it. */
	if (!window->content.drawn && !filling) {
		box.x = x->x;
		box.y = x->y;
	}
	mapping->filling = filling;
	move_resize(x, box);
}

static void send_state(struct wlr_xwayland_surface *x, const struct window *window)
{
	compat_x11_set_maximized(x, window->placement.mode == MODE_MAXIMIZED);
	wlr_xwayland_surface_set_fullscreen(x, window->placement.mode == MODE_FULLSCREEN);
	wlr_xwayland_surface_set_minimized(x, window->token->minimized);
}

/* X gives a click to the top window by its own order, whichever surface we send it to. */
static void restack(struct wlr_xwayland_surface *x, const struct window *window)
{
	struct wlr_xwayland_surface *below = NULL;
	while ((!below || below->override_redirect) && (window = stack_below(window))) {
		below = x11_window_surface_of(window);
	}
	wlr_xwayland_surface_restack(x, window ? below : NULL,
	                             window ? XCB_STACK_MODE_ABOVE : XCB_STACK_MODE_BELOW);
}

static void changed(struct view *view, uint32_t what)
{
	struct mapping *mapping = wl_container_of(view, mapping, view);
	const struct window *window = managed_window(mapping);
	if (window && (what & (CHANGE_CONFIGURE | CHANGE_VISIBILITY))) {
		send_state(mapping->x, window);
	}
	if (window && (what & (CHANGE_CONFIGURE | CHANGE_FRAME | CHANGE_VISIBILITY))) {
		configure(mapping, mapping->x->width, mapping->x->height);
	}
	if (window && (what & CHANGE_STACK)) {
		restack(mapping->x, window);
	}
}

static const char *title(const struct view *view)
{
	const struct mapping *mapping = wl_container_of(view, mapping, view);
	return mapping->x->title;
}

static const char *app_id(const struct view *view)
{
	const struct mapping *mapping = wl_container_of(view, mapping, view);
	return mapping->x->class;
}

/* To close a menu would cut its whole program off. */
static void send_close(struct view *view)
{
	const struct mapping *mapping = wl_container_of(view, mapping, view);
	if (managed_window(mapping)) {
		wlr_xwayland_surface_close(mapping->x);
	}
}

static void probe(struct view *view)
{
	const struct mapping *mapping = wl_container_of(view, mapping, view);
	x11_program_probe(mapping->member);
}

static const struct view_role role = {
	.changed = changed,
	.title = title,
	.app_id = app_id,
	.close = send_close,
	.probe = probe,
};

/* The window whose activity this one joins. A menu often names none, so its program's top one. */
static const struct window *find_parent(const struct mapping *mapping, const struct client *client)
{
	for (const struct wlr_xwayland_surface *x = mapping->x->parent; x; x = x->parent) {
		const struct x11_window *parent = x->data;
		if (parent && parent->mapping && parent->mapping->view.window) {
			return parent->mapping->view.window;
		}
	}
	if (mapping->x->override_redirect) {
		stack_each_from_top (window, mapping->view.server->policy) {
			if (window->client == client && window != mapping->view.window) {
				return window;
			}
		}
	}
	return NULL;
}

/* A program means the picture, so a caption goes above that. */
static void put(struct mapping *mapping, int x, int y, int width, int height)
{
	int caption = view_caption_height(&mapping->view);
	placement_put(mapping->view.window, (struct rect){x, y - caption, width, height + caption});
}

/* Toolkits claim to have chosen the origin when they have chosen nothing. */
static bool chooses_position(const struct wlr_xwayland_surface *x)
{
	uint32_t flags = size_hints(x).flags;
	return x->override_redirect || (flags & XCB_ICCCM_SIZE_HINT_US_POSITION) ||
	       ((flags & XCB_ICCCM_SIZE_HINT_P_POSITION) && (x->x || x->y));
}

static void handle_commit(void *owner, void *data)
{
	struct mapping *mapping = owner;
	const struct wlr_surface_state *state = &mapping->view.surface->current;
	xcb_size_hints_t hints = size_hints(mapping->x);
	struct content limits = {
		.min_width = clamp(hints.min_width, 0, INT16_MAX),
		.min_height = clamp(hints.min_height, 0, INT16_MAX),
		.max_width = clamp(hints.max_width, 0, INT16_MAX),
		.max_height = clamp(hints.max_height, 0, INT16_MAX),
	};
	view_commit(&mapping->view, (struct wlr_box){0, 0, state->width, state->height}, limits);
}

static bool wants_caption(const struct wlr_xwayland_surface *x)
{
	return !x->override_redirect && !(x->decorations & WLR_XWAYLAND_SURFACE_DECORATIONS_NO_TITLE);
}

static void add(struct mapping *mapping)
{
	struct view *view = &mapping->view;
	struct wlr_xwayland_surface *x = mapping->x;
	struct client *client = mapping->member->program->guest.client;
	if (!client) {
		return;
	}
	const struct window *parent = find_parent(mapping, client);
	struct window_request request = window_plain_request(parent);
	request.unmanaged = x->override_redirect;
	/* A menu grabs the keys within X, which has them as long as the menu's parent does. */
	if (x->override_redirect && (parent || !compat_x11_wants_focus(x))) {
		request.params.flags |= FLAG_NOT_FOCUSABLE;
	}
	/* A new program opens in front, as it would if it had a package of its own. */
	if (!client->has_opened) {
		activation_redeem(client, NULL, activation_ticket_from_user(view->server->policy));
	}
	struct refusal refusal;
	if (!view_add_for(view, client, &request, &refusal)) {
		return;
	}
	view->decorated = wants_caption(x);
	if (chooses_position(x)) {
		put(mapping, x->x, x->y, x->width, x->height);
	}
	if (!x->override_redirect) {
		placement_request(view->window, MODE_MAXIMIZED, x->maximized_horz && x->maximized_vert);
		placement_request(view->window, MODE_FULLSCREEN, x->fullscreen);
	}
	handle_commit(mapping, NULL);
}

/* A window never changes its activity or its kind, so one that does is added anew. */
static void handle_kinship(void *owner, void *data)
{
	struct mapping *mapping = owner;
	const struct window *window = mapping->view.window;
	const struct window *parent = window ? find_parent(mapping, window->client) : NULL;
	if (window && (window->unmanaged != mapping->x->override_redirect ||
	               (parent && parent->token != window->token))) {
		view_vacate(&mapping->view);
		add(mapping);
	}
}

static void handle_set_title(void *owner, void *data)
{
	view_note_title(&((struct mapping *)owner)->view);
}

static void handle_set_decorations(void *owner, void *data)
{
	struct mapping *mapping = owner;
	view_set_decorated(&mapping->view, wants_caption(mapping->x));
}

static void handle_set_geometry(void *owner, void *data)
{
	struct mapping *mapping = owner;
	const struct wlr_xwayland_surface *x = mapping->x;
	if (mapping->view.window && mapping->view.window->unmanaged) {
		put(mapping, x->x, x->y, x->width, x->height);
		server_settle(mapping->view.server);
	}
}

static void request_mode(struct mapping *mapping, enum window_mode mode, bool on)
{
	if (managed_window(mapping)) {
		placement_request(mapping->view.window, mode, on);
		server_settle(mapping->view.server);
	}
}

static void handle_request_maximize(void *owner, void *data)
{
	struct mapping *mapping = owner;
	request_mode(mapping, MODE_MAXIMIZED, mapping->x->maximized_horz && mapping->x->maximized_vert);
}

static void handle_request_fullscreen(void *owner, void *data)
{
	struct mapping *mapping = owner;
	request_mode(mapping, MODE_FULLSCREEN, mapping->x->fullscreen);
}

static void handle_request_activate(void *owner, void *data)
{
	struct mapping *mapping = owner;
	struct window *window = managed_window(mapping);
	if (window) {
		activation_redeem(window->client, window, 0);
		server_settle(mapping->view.server);
	}
}

static void handle_request_minimize(void *owner, void *data)
{
	struct mapping *mapping = owner;
	const struct wlr_xwayland_minimize_event *event = data;
	if (!managed_window(mapping)) {
		return;
	}
	if (event->minimize) {
		task_list_minimize(&mapping->view);
	} else {
		handle_request_activate(mapping, NULL);
	}
	/* wlroots has told the program that it got its way. */
	send_state(mapping->x, mapping->view.window);
}

/* The request does not say which contact it means, so it is whichever the window holds. */
static void begin_drag(struct mapping *mapping, uint32_t edges)
{
	struct window *window = managed_window(mapping);
	for (int i = 0; window && i < LIMIT_CONTACTS; i++) {
		const struct contact *contact = &window->policy->contacts[i];
		if (contact->down && touch_begin_drag(window, contact->id, edges)) {
			server_settle(mapping->view.server);
			return;
		}
	}
}

static void handle_request_move(void *owner, void *data)
{
	begin_drag(owner, 0);
}

static void handle_request_resize(void *owner, void *data)
{
	const struct wlr_xwayland_resize_event *event = data;
	begin_drag(owner, event->edges);
}

static void end_mapping(void *owner, void *data)
{
	struct mapping *mapping = owner;
	struct x11_window *window = mapping->x->data;
	window->mapping = NULL;
	UNHOOK(mapping);
	view_finish(&mapping->view);
	free(mapping);
}

static void handle_associate(void *owner, void *data)
{
	struct x11_window *window = owner;
	struct wlr_xwayland_surface *x = window->member.x;
	struct mapping *mapping = calloc(1, sizeof(*mapping));
	if (!mapping) {
		return;
	}
	*mapping = (struct mapping){
		.member = &window->member, .x = x, .own_width = x->width, .own_height = x->height};
	/* Before the scene's own listener. The surface may go before X says that it has. */
	HOOK(mapping, &x->surface->events.destroy, end_mapping);
	if (!view_init(&mapping->view, window->member.program->xwayland->server, x->surface, &role)) {
		UNHOOK(mapping);
		free(mapping);
		return;
	}
	window->mapping = mapping;
	/* The first picture and the pairing come over two sockets, in either order. */
	if (wlr_surface_has_buffer(x->surface)) {
		wlr_surface_map(x->surface);
	}
	HOOK(mapping, &x->surface->events.commit, handle_commit);
	HOOK(mapping, &x->events.dissociate, end_mapping);
	HOOK(mapping, &x->events.set_title, handle_set_title);
	HOOK(mapping, &x->events.set_class, handle_set_title);
	HOOK(mapping, &x->events.set_parent, handle_kinship);
	HOOK(mapping, &x->events.set_override_redirect, handle_kinship);
	HOOK(mapping, &x->events.set_decorations, handle_set_decorations);
	HOOK(mapping, &x->events.set_geometry, handle_set_geometry);
	HOOK(mapping, &x->events.request_maximize, handle_request_maximize);
	HOOK(mapping, &x->events.request_fullscreen, handle_request_fullscreen);
	HOOK(mapping, &x->events.request_minimize, handle_request_minimize);
	HOOK(mapping, &x->events.request_activate, handle_request_activate);
	HOOK(mapping, &x->events.request_move, handle_request_move);
	HOOK(mapping, &x->events.request_resize, handle_request_resize);
	add(mapping);
}

/* A program waits for an answer, also when that is no. */
static void handle_request_configure(void *owner, void *data)
{
	const struct x11_window *x11 = owner;
	const struct wlr_xwayland_surface_configure_event *wish = data;
	struct mapping *mapping = x11->mapping;
	const struct window *window = managed_window(mapping);
	if (!window) {
		move_resize(wish->surface, (struct rect){wish->x, wish->y, wish->width, wish->height});
		return;
	}
	if (window->placement.mode == MODE_NORMAL && !window->placement.resizing) {
		mapping->own_width = wish->width;
		mapping->own_height = wish->height;
		placement_stop_asking(mapping->view.window);
		if (wish->mask & (XCB_CONFIG_WINDOW_X | XCB_CONFIG_WINDOW_Y)) {
			put(mapping, wish->x, wish->y, wish->width, wish->height);
		}
	}
	configure(mapping, wish->width, wish->height);
	server_settle(mapping->view.server);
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
	HOOK(window, &x->events.destroy, handle_destroy);
}
