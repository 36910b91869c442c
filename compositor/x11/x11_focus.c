#include "compositor/x11/x11_focus.h"

#include "compositor/base/compat.h"

struct x11_focus {
	struct xwayland *xwayland;
	uint64_t id; /* of the policy's focus, as X last heard of it */
	struct hook hooks[3];
};

static bool decides_itself(const struct x11_mapping *mapping)
{
	return compat_x11_input_model(mapping->x) == WLR_ICCCM_INPUT_MODEL_GLOBAL;
}

bool x11_focus_takes_keys(const struct x11_mapping *mapping)
{
	const xcb_icccm_wm_hints_t *hints = mapping->x->hints;
	return !(mapping->traits & X11_NO_KEYS) && (!hints || hints->input || mapping->took_keys);
}

static void review(void *owner, void *data)
{
	struct x11_mapping *mapping = owner;
	mapping->took_keys &= decides_itself(mapping);
	x11_mapping_set_flag(mapping, FLAG_NOT_FOCUSABLE, !x11_focus_takes_keys(mapping));
}

static bool is_undecided(const struct x11_mapping *mapping)
{
	return !mapping->took_keys && !(mapping->traits & X11_NO_KEYS) &&
	       x11_mapping_managed(mapping) && decides_itself(mapping);
}

static void offer(const struct x11_mapping *mapping)
{
	struct xwayland *xwayland = mapping->member->program->xwayland;
	x11_wire_send(xwayland, mapping->x->window_id, ATOM_WM_PROTOCOLS,
	              (uint32_t[5]){xwayland->atoms[ATOM_WM_TAKE_FOCUS], XCB_CURRENT_TIME});
}

static void offer_in_front(void *owner, void *data)
{
	struct x11_mapping *mapping = owner;
	const struct window *window = mapping->view.window;
	bool due = is_undecided(mapping) && window_visible(window) &&
	           window->token == window->policy->front_activity;
	if (due && !mapping->offered) {
		offer(mapping);
	}
	mapping->offered = due;
}

static void offer_on_press(void *owner, void *data)
{
	const struct view_gesture *gesture = data;
	if (gesture->phase == VIEW_DOWN && is_undecided(owner)) {
		offer(owner);
	}
}

void x11_focus_listen(struct x11_mapping *mapping)
{
	mapping->took_keys = mapping->member->took_keys_early && decides_itself(mapping);
	mapping->member->took_keys_early = false;
	HOOK(mapping, &mapping->x->events.set_hints, review);
	HOOK(mapping, &mapping->view.server->events.settled, offer_in_front);
	HOOK(mapping, &mapping->view.events.gesture, offer_on_press);
}

/* Unless the policy has its program's window in focus now, wlroots takes X's focus back. */
static void handle_event(void *owner, void *data)
{
	const struct x11_focus *focus = owner;
	struct x11_event *event = data;
	if (event->type != XCB_FOCUS_IN || event->focus->mode == XCB_NOTIFY_MODE_GRAB ||
	    event->focus->detail == XCB_NOTIFY_DETAIL_POINTER) {
		return;
	}
	struct x11_member *member = x11_program_find(focus->xwayland, event->focus->event);
	struct x11_mapping *mapping = member ? member->mapping : NULL;
	if (member && !mapping) {
		member->took_keys_early = true;
	}
	if (!x11_mapping_managed(mapping) || !decides_itself(mapping)) {
		return;
	}
	mapping->took_keys = true;
	review(mapping, NULL);
	/* wlroots would offer it the keyboard again, and two such windows would take turns for ever. */
	const struct window *holder = focus->xwayland->server->policy->focus;
	event->taken = holder && holder->client == member->program->guest.client;
}

/* Java keeps X's focus in a modal dialog without saying that it is one, and leaves it nowhere. */
static void handle_window(void *owner, void *data)
{
	const struct server_change *change = data;
	const struct window *holder = change->window->policy->focus;
	const struct x11_focus *focus = owner;
	struct wlr_xwayland_surface *x = x11_mapping_surface_of(holder);
	if ((change->what & CHANGE_REMOVED) && !change->window->unmanaged && x &&
	    holder->id == focus->id && holder->package == change->window->package) {
		const struct x11_mapping *mapping = wl_container_of(holder->data, mapping, view);
		wlr_xwayland_surface_activate(x, true);
		if (decides_itself(mapping)) {
			offer(mapping);
		}
	}
}

/* wlroots lets X11 programs at the clipboard for as long as one of their windows is active. */
static void handle_settled(void *owner, void *data)
{
	struct x11_focus *focus = owner;
	const struct window *window = focus->xwayland->server->policy->focus;
	uint64_t id = window ? window->id : 0;
	if (id == focus->id) {
		return;
	}
	focus->id = id;
	struct wlr_xwayland_surface *x = x11_mapping_surface_of(window);
	if (x && !x->override_redirect) {
		wlr_xwayland_surface_activate(x, true);
		return;
	}
	/* A program may have passed the focus on to any of its windows. */
	struct x11_program *program;
	wl_list_for_each (program, &focus->xwayland->programs, link) {
		struct x11_member *member;
		wl_list_for_each (member, &program->members, link) {
			wlr_xwayland_surface_activate(member->x, false);
		}
	}
}

bool x11_focus_start(struct xwayland *xwayland)
{
	struct x11_focus *focus = SERVER_ADD_PART(xwayland->server, struct x11_focus, NULL);
	if (focus) {
		focus->xwayland = xwayland;
		HOOK(focus, &xwayland->events.event, handle_event);
		HOOK(focus, &xwayland->server->events.window, handle_window);
		HOOK(focus, &xwayland->server->events.settled, handle_settled);
	}
	return focus;
}
