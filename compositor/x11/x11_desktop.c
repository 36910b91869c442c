#include "compositor/x11/x11_desktop.h"

#include <string.h>

#include "compositor/x11/x11_screen.h"
#include "policy/frames/layout.h"
#include "util/count.h"

/*
 * Java leaves a window blank until the window manager has put it into a frame window, unless the
 * manager's name begins with that of one of a few that it knows to make none.
 */
#define MANAGER_NAME "LG3D (Fanlight)"

struct x11_desktop {
	struct xwayland *xwayland;
	struct rect area; /* as X last heard of it */
	struct hook hooks[2];
};

/* X has one area for all displays, so it is the box around theirs. */
static struct rect find_work_area(struct policy *policy)
{
	struct rect area = {0};
	list_each (display, &policy->displays, struct display, link) {
		if (!display->private) {
			struct insets bars = rect_gaps(display->bounds, layout_free_area(display));
			area = rect_around(rect_inset(x11_screen_extent(policy, display), bars), area);
		}
	}
	return area;
}

static void send_work_area(struct x11_desktop *desktop, struct rect area)
{
	desktop->area = area;
	uint32_t areas[4 * LIMIT_WORKSPACES];
	for (size_t i = 0; i < COUNT(areas); i++) {
		areas[i] = (uint32_t[]){area.x, area.y, area.width, area.height}[i % 4];
	}
	x11_wire_set(desktop->xwayland, desktop->xwayland->root, ATOM_NET_WORKAREA, XCB_ATOM_CARDINAL,
	             areas, COUNT(areas));
}

static void handle_settled(void *owner, void *data)
{
	struct x11_desktop *desktop = owner;
	struct rect area = find_work_area(desktop->xwayland->server->policy);
	if (!rect_equal(area, desktop->area)) {
		send_work_area(desktop, area);
	}
}

static void handle_ready(void *owner, void *data)
{
	struct x11_desktop *desktop = owner;
	struct xwayland *xwayland = desktop->xwayland;
	xcb_connection_t *connection = x11_wire(xwayland);
	const xcb_atom_t *atoms = xwayland->atoms;
	xcb_change_property(connection, XCB_PROP_MODE_APPEND, xwayland->root, atoms[ATOM_NET_SUPPORTED],
	                    XCB_ATOM_ATOM, 32, ATOM_COUNT - ATOM_NET_FIRST, &atoms[ATOM_NET_FIRST]);
	xcb_window_t manager;
	if (x11_wire_get(xwayland, xwayland->root, ATOM_NET_SUPPORTING_WM_CHECK, &manager, 1)) {
		xcb_change_property(connection, XCB_PROP_MODE_REPLACE, manager, atoms[ATOM_NET_WM_NAME],
		                    atoms[ATOM_UTF8_STRING], 8, strlen(MANAGER_NAME), MANAGER_NAME);
	}
	send_work_area(desktop, find_work_area(xwayland->server->policy));
}

bool x11_desktop_start(struct xwayland *xwayland)
{
	struct x11_desktop *desktop = SERVER_ADD_PART(xwayland->server, struct x11_desktop, NULL);
	if (desktop) {
		desktop->xwayland = xwayland;
		HOOK(desktop, &xwayland->events.ready, handle_ready);
		HOOK(desktop, &xwayland->server->events.settled, handle_settled);
	}
	return desktop;
}
