#include "compositor/scene/lift.h"

#include <stdlib.h>
#include <wlr/types/wlr_scene.h>

#include "policy/frames/menu.h"
#include "policy/model/stack.h"

/* Each costs a walk up the stack in every frame. Further views' popups stay where they are. */
#define MAX_PER_PACKAGE 16

/* A second tree of the view among the windows, at the same corner, which holds its `popups`. */
struct lift {
	struct view *view;
	struct wlr_scene_tree *tree;
	struct hook hooks[3];
};

static void end(void *owner, void *data)
{
	struct lift *lift = owner;
	UNHOOK(lift);
	wlr_scene_node_reparent(&lift->view->popups->node, lift->view->tree);
	wlr_scene_node_destroy(&lift->tree->node);
	free(lift);
}

bool lift_is_node(const struct wlr_scene_node *node)
{
	const struct view *view = node->data;
	return view && node != &view->tree->node;
}

/* Lifts that share a place keep their order, or each frame would cause the next. */
static void place_above(struct wlr_scene_node *node, struct wlr_scene_node *floor)
{
	while (floor != node && floor->link.next != &floor->parent->children) {
		struct wlr_scene_node *next = wl_container_of(floor->link.next, next, link);
		if (!lift_is_node(next)) {
			break;
		}
		floor = next;
	}
	if (floor != node) {
		wlr_scene_node_place_above(node, floor);
	}
}

static void follow(void *owner, void *data)
{
	struct lift *lift = owner;
	const struct view *view = lift->view;
	struct wlr_scene_node *node = &lift->tree->node;
	if (!view->window || wl_list_empty(&view->popups->children)) {
		end(lift, NULL);
		return;
	}
	const struct window *below = menu_ceiling(view->window);
	while (below && ((const struct view *)below->data)->covered) {
		below = stack_below(below);
	}
	if (below) {
		place_above(node, &((struct view *)below->data)->tree->node);
	}
	wlr_scene_node_set_position(node, view->tree->node.x, view->tree->node.y);
	wlr_scene_node_set_enabled(node, below && view->tree->node.enabled);
}

bool lift_holds(const struct view *view)
{
	return view->popups->node.parent != view->tree;
}

static bool has_room(const struct view *view)
{
	int count = 0;
	const struct wlr_scene_node *node;
	wl_list_for_each (node, &view->server->trees.windows->children, link) {
		const struct window *window =
			lift_is_node(node) ? ((struct view *)node->data)->window : NULL;
		count += window && window->package == view->window->package;
	}
	return count < MAX_PER_PACKAGE;
}

void lift_popups(struct view *view)
{
	struct server *server = view->server;
	bool wanted = view->window && !lift_holds(view) && has_room(view);
	struct lift *lift = wanted ? calloc(1, sizeof(*lift)) : NULL;
	if (!lift || !(lift->tree = wlr_scene_tree_create(server->trees.windows))) {
		free(lift);
		return;
	}
	lift->view = view;
	lift->tree->node.data = view;
	wlr_scene_node_reparent(&view->popups->node, lift->tree);
	HOOK(lift, &view->tree->node.events.destroy, end);
	HOOK(lift, &server->events.settled, follow);
	/* A window that is uncovered returns to the scene just before a frame. */
	HOOK(lift, &server->events.render, follow);
	follow(lift, NULL);
}
