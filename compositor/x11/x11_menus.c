#include "compositor/x11/x11_menus.h"

#include <limits.h>
#include <xcb/xtest.h>

#include "compositor/x11/x11_mapping.h"
#include "policy/model/stack.h"

struct x11_menus {
	struct xwayland *xwayland;
	/* As of the last settle. */
	uint32_t contacts; /* a bit for each that is down */
	bool had_focus; /* an X11 window */
	uint64_t front; /* the id of the activity */
	struct hook hooks[1];
};

/* A program judges a click by its place too, so the best is one where it has no window at all. */
static int risk_at(struct policy *policy, int x, int y)
{
	int risk = 0;
	stack_each_from_top (window, policy) {
		if (rect_contains(window->frame, x, y) && x11_mapping_surface_of(window)) {
			risk += window->unmanaged ? LIMIT_WINDOWS : 1;
		}
	}
	return risk;
}

static xcb_point_t find_clear_corner(struct policy *policy)
{
	xcb_point_t best = {0};
	int least = INT_MAX;
	list_each (display, &policy->displays, struct display, link) {
		for (int corner = 0; corner < 4; corner++) {
			int x = display->bounds.x + (corner & 1 ? display->bounds.width - 1 : 0);
			int y = display->bounds.y + (corner & 2 ? display->bounds.height - 1 : 0);
			int risk = risk_at(policy, x, y);
			if (risk < least) {
				least = risk;
				best = (xcb_point_t){(int16_t)x, (int16_t)y};
			}
		}
	}
	return best;
}

/* Only a program that has grabbed the pointer hears of it. */
static void click_outside(struct xwayland *xwayland)
{
	xcb_connection_t *connection = x11_wire(xwayland);
	xcb_point_t at = find_clear_corner(xwayland->server->policy);
	x11_wire_cover(xwayland, true);
	/* Xwayland 24 loses the first event that is faked, and would then click where the pointer is.
	 */
	for (int i = 0; i < 2; i++) {
		xcb_test_fake_input(connection, XCB_MOTION_NOTIFY, 0, 0, xwayland->root, at.x, at.y, 0);
	}
	xcb_test_fake_input(connection, XCB_BUTTON_PRESS, XCB_BUTTON_INDEX_1, 0, 0, 0, 0, 0);
	xcb_test_fake_input(connection, XCB_BUTTON_RELEASE, XCB_BUTTON_INDEX_1, 0, 0, 0, 0, 0);
	x11_wire_cover(xwayland, false);
}

/* Whether an activity has an override-redirect window. 0 stands for any. */
static bool has_menu(struct policy *policy, uint64_t activity)
{
	stack_each_from_top (window, policy) {
		if (window->unmanaged && (!activity || window->token->id == activity) &&
		    x11_mapping_surface_of(window) && x11_mapping_surface_of(window)->override_redirect) {
			return true;
		}
	}
	return false;
}

static void handle_settled(void *owner, void *data)
{
	struct x11_menus *menus = owner;
	struct policy *policy = menus->xwayland->server->policy;
	uint32_t contacts = 0;
	bool x_is_pressed = false;
	for (int i = 0; i < LIMIT_CONTACTS; i++) {
		const struct contact *contact = &policy->contacts[i];
		contacts |= (uint32_t)contact->down << i;
		x_is_pressed |= contact->down && x11_mapping_surface_of(contact->window);
	}
	uint64_t front = policy->front_activity ? policy->front_activity->id : 0;
	bool pressed = contacts & ~menus->contacts, left = menus->front && front != menus->front;
	/* Swing draws a menu inside its window, if it fits there. */
	if (!x_is_pressed && x11_wire(menus->xwayland) &&
	    (pressed ? menus->had_focus || has_menu(policy, 0)
	             : left && has_menu(policy, menus->front))) {
		click_outside(menus->xwayland);
	}
	menus->contacts = contacts;
	menus->had_focus = x11_mapping_surface_of(policy->focus);
	menus->front = front;
}

bool x11_menus_start(struct xwayland *xwayland)
{
	struct x11_menus *menus = SERVER_ADD_PART(xwayland->server, struct x11_menus, NULL);
	if (menus) {
		menus->xwayland = xwayland;
		HOOK(menus, &xwayland->server->events.settled, handle_settled);
	}
	return menus;
}
