#include "compositor/input/inhibit.h"

#include <stdlib.h>
#include <wlr/types/wlr_keyboard_shortcuts_inhibit_v1.h>

#include "compositor/clients/gate.h"
#include "compositor/scene/view.h"
#include "policy/desktop/switcher.h"
#include "policy/model/package.h"
#include "policy/requests/toast.h"
#include "policy/showing/keyguard.h"

#define TOAST_KEY "shortcuts"

struct inhibit {
	struct server *server;
	struct wlr_keyboard_shortcuts_inhibit_manager_v1 *manager;
	struct inhibitor *current; /* the focused window's, if it may; or NULL */
	/*
	 * Has had the keys since it got the focus; or NULL. An escape holds for the package, which
	 * could otherwise undo it with a new inhibitor or a new window.
	 */
	struct package *holder;
	bool escaped;
	struct hook hooks[2];
};

/* Lives as long as its wlroots object, whose `data` it is. */
struct inhibitor {
	struct inhibit *inhibit;
	struct wlr_keyboard_shortcuts_inhibitor_v1 *wlr;
	struct gate gate;
	struct hook hooks[1];
};

static struct inhibitor *find_permitted(const struct inhibit *inhibit)
{
	const struct policy *policy = inhibit->server->policy;
	if (wl_list_empty(&inhibit->manager->inhibitors) || !policy->focus || keyguard_is_up(policy)) {
		return NULL;
	}
	const struct wlr_keyboard_shortcuts_inhibitor_v1 *wlr;
	wl_list_for_each (wlr, &inhibit->manager->inhibitors, link) {
		struct inhibitor *inhibitor = wlr->data;
		if (inhibitor && view_find_owner(wlr->surface) == policy->focus->data) {
			return gate_knock(&inhibitor->gate, "taking the keyboard's shortcuts") == GATE_OPEN
			           ? inhibitor
			           : NULL;
		}
	}
	return NULL;
}

static void forget_holder(void *part)
{
	struct inhibit *inhibit = part;
	if (inhibit->holder) {
		package_unref(inhibit->holder);
	}
	inhibit->holder = NULL;
	inhibit->escaped = false;
}

static void announce(struct inhibit *inhibit)
{
	toast_hint(inhibit->server->policy, TOAST_KEY,
	           inhibit->escaped ? "Your shortcuts are back"
	                            : "This app gets your shortcuts. Super+Esc takes them back",
	           TOAST_LONG);
	server_settle(inhibit->server);
}

static void handle_settled(void *owner, void *data)
{
	struct inhibit *inhibit = owner;
	const struct window *focus = inhibit->server->policy->focus;
	if (focus && focus->package != inhibit->holder) {
		forget_holder(inhibit);
	}
	struct inhibitor *old = inhibit->current, *new = find_permitted(inhibit);
	inhibit->current = new;
	if (old && (old != new || inhibit->escaped)) {
		wlr_keyboard_shortcuts_inhibitor_v1_deactivate(old->wlr);
	}
	if (new && !inhibit->escaped) {
		wlr_keyboard_shortcuts_inhibitor_v1_activate(new->wlr);
	}
	if (new && focus && !inhibit->holder) {
		inhibit->holder = package_ref(focus->package);
		announce(inhibit);
	}
}

/* Alt+Tab carries on past such a window. */
bool inhibit_is_active(const struct inhibit *inhibit)
{
	return inhibit->current && !inhibit->escaped && !switcher_is_stepping(inhibit->server->policy);
}

bool inhibit_toggle(struct inhibit *inhibit)
{
	if (!inhibit->current) {
		return false;
	}
	inhibit->escaped = !inhibit->escaped;
	announce(inhibit);
	return true;
}

static void follow_gate(struct gate *gate)
{
	server_settle(gate->server);
}

static void handle_destroy(void *owner, void *data)
{
	struct inhibitor *inhibitor = owner;
	if (inhibitor->inhibit->current == inhibitor) {
		inhibitor->inhibit->current = NULL;
	}
	inhibitor->wlr->data = NULL;
	UNHOOK(inhibitor);
	gate_finish(&inhibitor->gate);
	free(inhibitor);
}

static void handle_new_inhibitor(void *owner, void *data)
{
	struct inhibit *inhibit = owner;
	struct wlr_keyboard_shortcuts_inhibitor_v1 *wlr = data;
	struct inhibitor *inhibitor = calloc(1, sizeof(*inhibitor));
	if (!inhibitor) {
		wl_resource_post_no_memory(wlr->resource);
		return;
	}
	inhibitor->inhibit = inhibit;
	inhibitor->wlr = wlr;
	wlr->data = inhibitor;
	gate_init(&inhibitor->gate, inhibit->server, wl_resource_get_client(wlr->resource),
	          PERMISSION_SHORTCUTS, follow_gate);
	HOOK(inhibitor, &wlr->events.destroy, handle_destroy);
	server_settle(inhibit->server);
}

bool inhibit_start(struct server *server)
{
	struct inhibit *inhibit = SERVER_ADD_PART(server, struct inhibit, forget_holder);
	if (!inhibit ||
	    !(inhibit->manager = wlr_keyboard_shortcuts_inhibit_v1_create(server->display))) {
		return false;
	}
	inhibit->server = server;
	server->seat->inhibit = inhibit;
	HOOK(inhibit, &inhibit->manager->events.new_inhibitor, handle_new_inhibitor);
	HOOK(inhibit, &server->events.settled, handle_settled);
	return true;
}
