#include "compositor/input/hit.h"

#include <wlr/types/wlr_compositor.h>
#include <wlr/types/wlr_scene.h>

#include "compositor/scene/lift.h"
#include "compositor/scene/piece.h"
#include "policy/frames/menu.h"
#include "policy/model/stack.h"

struct probe {
	const struct view *view;
	double x, y;
	bool drawn;
	struct hit taker; /* the topmost surface that takes input there */
	struct hit sought; /* the point as this surface sees it */
};

static void probe_piece(const struct piece *piece, void *data)
{
	struct probe *probe = data;
	const struct wlr_box *part = &piece->part;
	struct hit hit = {piece->surface, part->x + (probe->x - piece->box.x) / probe->view->stretch_x,
	                  part->y + (probe->y - piece->box.y) / probe->view->stretch_y};
	if (piece->surface == probe->sought.surface) {
		probe->sought = hit;
	}
	if (piece->shown && wlr_box_contains_point(part, hit.x, hit.y)) {
		probe->drawn = true;
		if (wlr_surface_point_accepts_input(hit.surface, hit.x, hit.y)) {
			probe->taker = hit;
		}
	}
}

static struct probe probe_view(struct view *view, struct wlr_surface *sought, double x, double y)
{
	struct probe probe = {view, x, y, .sought = {sought, x, y}};
	bool in_reach = sought || !view->reach.known || rect_contains(view->reach.box, x, y);
	if (in_reach && view->tree->node.enabled) {
		piece_each(view, probe_piece, &probe);
	}
	return probe;
}

struct hit hit_test(struct view *view, double x, double y)
{
	const struct window *window = view->window;
	struct hit hit = probe_view(view, NULL, x, y).taker;
	bool on_backdrop = window_has_backdrop(window) && view->tree->node.enabled &&
	                   rect_contains(window->frame, x, y);
	return !hit.surface && on_backdrop ? hit_locate(view, view->surface, x, y) : hit;
}

struct hit hit_locate(struct view *view, struct wlr_surface *surface, double x, double y)
{
	return probe_view(view, surface, x, y).sought;
}

/* Whether a lower window has a popup there that is drawn above this window, and takes input. */
static bool is_under_popup(const struct window *window, double x, double y)
{
	for (const struct window *lower = stack_below(window); lower; lower = stack_below(lower)) {
		struct view *view = lower->data;
		if (!view || !lift_holds(view)) {
			continue;
		}
		struct wlr_surface *taker = probe_view(view, NULL, x, y).taker.surface;
		if (taker && wlr_surface_get_root_surface(taker) != view->surface &&
		    menu_lies_over(lower, window)) {
			return true;
		}
	}
	return false;
}

static bool takes_input(const struct window *window, double x, double y)
{
	return hit_test(window->data, x, y).surface && !is_under_popup(window, x, y);
}

static bool draws_at(const struct window *window, double x, double y)
{
	return probe_view(window->data, NULL, x, y).drawn && !is_under_popup(window, x, y);
}

bool hit_start(struct server *server)
{
	server->policy->host.takes_input = takes_input;
	server->policy->host.draws_at = draws_at;
	return true;
}
