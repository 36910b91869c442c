#include "compositor/x11/x11_state.h"

#include <wlr/util/log.h>

#include "compositor/base/compat.h"
#include "compositor/scene/task_list.h"
#include "policy/desktop/activation.h"
#include "policy/desktop/placement.h"
#include "policy/model/stack.h"
#include "policy/overrides/pin.h"
#include "policy/routing/touch.h"
#include "policy/windows/window.h"
#include "util/count.h"

#define MOST_STATES 64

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
		below = x11_mapping_surface_of(window);
	}
	wlr_xwayland_surface_restack(x, window ? below : NULL,
	                             window ? XCB_STACK_MODE_ABOVE : XCB_STACK_MODE_BELOW);
}

/* wlroots leaves this state out whenever it writes the others, so it is put back each time. */
static void send_above(struct x11_mapping *mapping)
{
	struct xwayland *xwayland = mapping->member->program->xwayland;
	xcb_window_t id = mapping->x->window_id;
	xcb_atom_t above = xwayland->atoms[ATOM_STATE_ABOVE];
	uint32_t states[MOST_STATES + 1];
	size_t count = x11_wire_get(xwayland, id, ATOM_NET_WM_STATE, states, MOST_STATES), kept = 0;
	for (size_t i = 0; i < count; i++) {
		states[kept] = states[i];
		kept += states[i] != above;
	}
	bool pinned =
		window_is_main(mapping->view.window) && token_is_pinned(mapping->view.window->token);
	if (pinned != (kept < count) && kept < MOST_STATES) {
		states[kept] = above;
		x11_wire_set(xwayland, id, ATOM_NET_WM_STATE, XCB_ATOM_ATOM, states, kept + pinned);
	}
}

void x11_state_pin(struct x11_mapping *mapping)
{
	struct window *window = x11_mapping_managed(mapping);
	struct refusal refusal;
	if (!window || !window_is_main(window)) {
		return;
	}
	if (!mapping->member->above) {
		pin_lift_for_app(window);
	} else if (!pin_for_app(window, &refusal)) {
		wlr_log(WLR_ERROR, "An X11 window cannot stay above the others: %s", refusal.message);
	}
}

void x11_state_take_message(struct x11_member *member, const uint32_t words[5])
{
	xcb_atom_t above = member->program->xwayland->atoms[ATOM_STATE_ABOVE];
	const struct window *window = x11_mapping_managed(member->mapping);
	if ((words[1] != above && words[2] != above) || words[0] > STATE_TOGGLE) {
		return;
	}
	bool is_above = window ? token_is_pinned(window->token) : member->above;
	member->above = words[0] == STATE_TOGGLE ? !is_above : words[0] == STATE_ADD;
	x11_state_pin(member->mapping);
	server_settle(member->program->xwayland->server);
}

void x11_state_send(struct x11_mapping *mapping, uint32_t what)
{
	if (what & (CHANGE_CONFIGURE | CHANGE_VISIBILITY)) {
		send_state(mapping->x, mapping->view.window);
	}
	if (what & CHANGE_STACK) {
		restack(mapping->x, mapping->view.window);
	}
	if (what & CHANGE_PIN) {
		send_above(mapping);
	}
}

static void request_mode(struct x11_mapping *mapping, enum window_mode mode, bool on)
{
	if (x11_mapping_managed(mapping) && !mapping->view.window->unmanaged) {
		placement_request(mapping->view.window, mode, on);
		server_settle(mapping->view.server);
	}
}

static void handle_request_maximize(void *owner, void *data)
{
	struct x11_mapping *mapping = owner;
	request_mode(mapping, MODE_MAXIMIZED, mapping->x->maximized_horz && mapping->x->maximized_vert);
}

static void handle_request_fullscreen(void *owner, void *data)
{
	struct x11_mapping *mapping = owner;
	request_mode(mapping, MODE_FULLSCREEN, mapping->x->fullscreen);
}

static void handle_request_activate(void *owner, void *data)
{
	struct x11_mapping *mapping = owner;
	struct window *window = x11_mapping_managed(mapping);
	if (window) {
		activation_redeem(window->client, window, 0);
		server_settle(mapping->view.server);
	}
}

static void handle_request_minimize(void *owner, void *data)
{
	struct x11_mapping *mapping = owner;
	const struct wlr_xwayland_minimize_event *event = data;
	if (!x11_mapping_managed(mapping)) {
		return;
	}
	if (!event->minimize) {
		handle_request_activate(mapping, NULL);
	} else if (!mapping->view.window->unmanaged) {
		task_list_minimize(&mapping->view);
	}
	/* wlroots has told the program that it got its way. */
	send_state(mapping->x, mapping->view.window);
}

/* The request does not say which contact it means, so it is whichever the window holds. */
static void begin_drag(struct x11_mapping *mapping, uint32_t edges)
{
	struct window *window = x11_mapping_managed(mapping);
	for (int i = 0; window && !window->unmanaged && i < LIMIT_CONTACTS; i++) {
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

static bool holds(const uint32_t *states, size_t count, xcb_atom_t state)
{
	while (count > 0 && states[count - 1] != state) {
		count--;
	}
	return count > 0;
}

void x11_state_read(struct x11_member *member)
{
	struct xwayland *xwayland = member->program->xwayland;
	struct wlr_xwayland_surface *x = member->x;
	const xcb_atom_t *atoms = xwayland->atoms;
	uint32_t states[MOST_STATES];
	size_t count = x11_wire_get(xwayland, x->window_id, ATOM_NET_WM_STATE, states, COUNT(states));
	x->modal = holds(states, count, atoms[ATOM_STATE_MODAL]);
	if (!member->mapping) {
		x->fullscreen = holds(states, count, atoms[ATOM_STATE_FULLSCREEN]);
		x->maximized_horz = holds(states, count, atoms[ATOM_STATE_MAXIMIZED_HORZ]);
		x->maximized_vert = holds(states, count, atoms[ATOM_STATE_MAXIMIZED_VERT]);
		member->above = holds(states, count, atoms[ATOM_STATE_ABOVE]);
	} else if (x11_mapping_managed(member->mapping)) {
		send_above(member->mapping);
		window_set_modal(member->mapping->view.window, x->modal);
		server_settle(xwayland->server);
	}
}

void x11_state_listen(struct x11_mapping *mapping)
{
	struct wlr_xwayland_surface *x = mapping->x;
	HOOK(mapping, &x->events.request_maximize, handle_request_maximize);
	HOOK(mapping, &x->events.request_fullscreen, handle_request_fullscreen);
	HOOK(mapping, &x->events.request_minimize, handle_request_minimize);
	HOOK(mapping, &x->events.request_activate, handle_request_activate);
	HOOK(mapping, &x->events.request_move, handle_request_move);
	HOOK(mapping, &x->events.request_resize, handle_request_resize);
}
