#include "compositor/input/constraint.h"

#include <wlr/types/wlr_pointer_constraints_v1.h>
#include <wlr/types/wlr_relative_pointer_v1.h>
#include <wlr/util/region.h>

#include "compositor/scene/view.h"
#include "compositor/seat/seat.h"
#include "policy/showing/keyguard.h"

struct constraints {
	struct server *server;
	struct wlr_pointer_constraints_v1 *wlr;
	struct wlr_relative_pointer_manager_v1 *relative;
	struct {
		struct wlr_pointer_constraint_v1 *wlr; /* NULL while none holds */
		struct hook hooks[1];
	} active;
	struct hook hooks[2];
};

struct stretch {
	double x, y;
};

static bool is_within(struct wlr_pointer_constraint_v1 *constraint, double x, double y)
{
	return x >= 0 && y >= 0 && x < LIMIT_COORDINATE && y < LIMIT_COORDINATE &&
	       pixman_region32_contains_point(&constraint->region, (int)x, (int)y, NULL);
}

/* How many pixels of the layout one of the constrained surface's takes. */
static struct stretch stretch_of(const struct wlr_pointer_constraint_v1 *constraint)
{
	const struct view *view = view_find_owner(constraint->surface);
	return view ? (struct stretch){view->stretch_x, view->stretch_y} : (struct stretch){1, 1};
}

static struct wlr_pointer_constraint_v1 *find_wanted(const struct constraints *constraints)
{
	const struct policy *policy = constraints->server->policy;
	struct wlr_seat *seat = constraints->server->seat->wlr;
	const struct wlr_seat_pointer_state *pointer = &seat->pointer_state;
	struct wlr_surface *surface = pointer->focused_surface;
	if (!surface || !policy->focus || keyguard_is_up(policy) ||
	    wlr_surface_get_root_surface(surface) != ((struct view *)policy->focus->data)->surface) {
		return NULL;
	}
	struct wlr_pointer_constraint_v1 *constraint =
		wlr_pointer_constraints_v1_constraint_for_surface(constraints->wlr, surface, seat);
	return constraint && is_within(constraint, pointer->sx, pointer->sy) ? constraint : NULL;
}

/* The client has drawn a cursor of its own meanwhile, and says where it has left that. */
static void let_go(void *owner, void *data)
{
	struct constraints *constraints = wl_container_of(owner, constraints, active);
	struct wlr_pointer_constraint_v1 *constraint = constraints->active.wlr;
	struct seat *seat = constraints->server->seat;
	const struct wlr_seat_pointer_state *pointer = &seat->wlr->pointer_state;
	double x = constraint->current.cursor_hint.x, y = constraint->current.cursor_hint.y;
	UNHOOK(&constraints->active);
	constraints->active.wlr = NULL;
	if (constraint->current.cursor_hint.enabled &&
	    pointer->focused_surface == constraint->surface && is_within(constraint, x, y)) {
		struct stretch stretch = stretch_of(constraint);
		wlr_cursor_move(seat->cursor, NULL, (x - pointer->sx) * stretch.x,
		                (y - pointer->sy) * stretch.y);
		wlr_seat_pointer_warp(seat->wlr, x, y);
	}
}

bool constraint_update(struct constraints *constraints)
{
	struct wlr_pointer_constraint_v1 *old = constraints->active.wlr;
	struct wlr_pointer_constraint_v1 *wanted = find_wanted(constraints);
	if (old && old != wanted) {
		let_go(&constraints->active, NULL);
		wlr_pointer_constraint_v1_send_deactivated(old);
	}
	if (wanted && wanted != old) {
		constraints->active.wlr = wanted;
		HOOK(&constraints->active, &wanted->events.destroy, let_go);
		wlr_pointer_constraint_v1_send_activated(wanted);
	}
	return wanted;
}

void constraint_filter(struct constraints *constraints, struct wlr_pointer_motion_event *event)
{
	struct wlr_seat *seat = constraints->server->seat->wlr;
	wlr_relative_pointer_manager_v1_send_relative_motion(
		constraints->relative, seat, (uint64_t)event->time_msec * 1000, event->delta_x,
		event->delta_y, event->unaccel_dx, event->unaccel_dy);
	if (!constraint_update(constraints)) {
		return;
	}
	const struct wlr_pointer_constraint_v1 *constraint = constraints->active.wlr;
	double x = seat->pointer_state.sx, y = seat->pointer_state.sy, to_x = x, to_y = y;
	struct stretch stretch = stretch_of(constraint);
	if (constraint->type == WLR_POINTER_CONSTRAINT_V1_CONFINED) {
		wlr_region_confine(&constraint->region, x, y, x + event->delta_x / stretch.x,
		                   y + event->delta_y / stretch.y, &to_x, &to_y);
	}
	event->delta_x = (to_x - x) * stretch.x;
	event->delta_y = (to_y - y) * stretch.y;
}

static void handle_change(void *owner, void *data)
{
	constraint_update(owner);
}

bool constraint_start(struct server *server)
{
	struct constraints *constraints = SERVER_ADD_PART(server, struct constraints, NULL);
	if (!constraints || !(constraints->wlr = wlr_pointer_constraints_v1_create(server->display)) ||
	    !(constraints->relative = wlr_relative_pointer_manager_v1_create(server->display))) {
		return false;
	}
	constraints->server = server;
	server->constraints = constraints;
	HOOK(constraints, &constraints->wlr->events.new_constraint, handle_change);
	HOOK(constraints, &server->events.settled, handle_change);
	return true;
}
