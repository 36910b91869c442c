#include "compositor/scene/cover.h"

#include <math.h>
#include <wlr/types/wlr_compositor.h>
#include <wlr/types/wlr_scene.h>

#include "compositor/scene/lift.h"
#include "compositor/scene/piece.h"
#include "policy/model/stack.h"

/* Each frame has a survey. So has every such batch of windows that appear between two frames. */
#define BATCH 4

struct cover {
	struct server *server;
	int appeared; /* since the last survey */
	bool may_uncover; /* the next survey takes in the covered windows too */
	struct wl_event_source *idle; /* while one is due */
	struct hook hooks[3];
};

static void widen(const struct piece *piece, void *data)
{
	struct rect *reach = data;
	const struct wlr_fbox *box = &piece->box;
	int x = piece_to_pixel(floor(box->x)), y = piece_to_pixel(floor(box->y));
	*reach = rect_around(*reach, (struct rect){x, y, piece_to_pixel(ceil(box->x + box->width)) - x,
	                                           piece_to_pixel(ceil(box->y + box->height)) - y});
}

static struct rect reach_of(struct view *view)
{
	if (!view->reach.known) {
		view->reach.box = rect_around(view->window->frame, view->window->dim.rect);
		piece_each(view, widen, &view->reach.box);
		view->reach.known = true;
	}
	return view->reach.box;
}

static bool lies_within(const pixman_region32_t *region, struct rect rect)
{
	pixman_box32_t box = {rect.x, rect.y, rect.x + rect.width, rect.y + rect.height};
	return pixman_region32_contains_rectangle(region, &box) == PIXMAN_REGION_IN;
}

/* Takes the views from the top down. A posed one neither covers nor counts as covered. */
static void examine(struct view *view, pixman_region32_t *covered)
{
	if (!view || !view->tree->node.enabled) {
		return;
	}
	view_set_covered(view, lies_within(covered, reach_of(view)) && !view->look.posed);
	if (!view->covered && !view->look.posed) {
		piece_add_opaque(view, covered);
	}
}

/* Windows that have only appeared can uncover nothing, so then the scene's own are enough. */
static void survey(struct cover *cover)
{
	struct server *server = cover->server;
	pixman_region32_t covered;
	pixman_region32_init(&covered);
	if (cover->may_uncover) {
		stack_each_from_top (window, server->policy) {
			examine(window->data, &covered);
		}
	} else {
		struct wlr_scene_node *node, *next;
		wl_list_for_each_reverse_safe (node, next, &server->trees.windows->children, link) {
			if (!lift_is_node(node)) {
				examine(node->data, &covered);
			}
		}
	}
	pixman_region32_fini(&covered);
	view_end_changes(server);
	cover->appeared = 0;
	cover->may_uncover = false;
}

static void handle_render(void *cover, void *data)
{
	((struct cover *)cover)->may_uncover = true;
	survey(cover);
}

static void handle_idle(void *cover)
{
	((struct cover *)cover)->idle = NULL;
	survey(cover);
}

/* Not at once, since a view may be half updated. */
static void survey_soon(struct cover *cover)
{
	if (!cover->idle) {
		cover->idle = wl_event_loop_add_idle(cover->server->loop, handle_idle, cover);
	}
}

/* A change to a window in the scene brings a frame. One to a covered window has to ask. */
static void forget_reach(struct cover *cover, struct view *view)
{
	view->reach.known = false;
	if (view->covered && view->window && view->surface->mapped) {
		cover->may_uncover = true;
		survey_soon(cover);
	}
}

static void handle_commit(void *cover, void *surface)
{
	struct view *view = view_find_owner(surface);
	if (view) {
		forget_reach(cover, view);
	}
}

static void handle_window(void *owner, void *data)
{
	struct cover *cover = owner;
	const struct server_change *change = data;
	if (change->what != CHANGE_FOCUS) {
		forget_reach(cover, change->window->data);
	}
	if ((change->what & CHANGE_VISIBILITY) && window_visible(change->window) &&
	    ++cover->appeared >= BATCH) {
		survey_soon(cover);
	}
}

static void finish(void *part)
{
	struct cover *cover = part;
	if (cover->idle) {
		wl_event_source_remove(cover->idle);
	}
}

bool cover_start(struct server *server)
{
	struct cover *cover = SERVER_ADD_PART(server, struct cover, finish);
	if (cover) {
		cover->server = server;
		HOOK(cover, &server->events.commit, handle_commit);
		HOOK(cover, &server->events.window, handle_window);
		HOOK(cover, &server->events.render, handle_render);
	}
	return cover;
}
