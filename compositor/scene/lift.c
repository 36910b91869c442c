#include "compositor/scene/lift.h"

#include <stdlib.h>
#include <wlr/types/wlr_scene.h>

#include "policy/frames/menu.h"
#include "policy/model/stack.h"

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
		wlr_scene_node_place_above(node, &((struct view *)below->data)->tree->node);
	} else {
		wlr_scene_node_lower_to_bottom(node);
	}
	wlr_scene_node_set_position(node, view->tree->node.x, view->tree->node.y);
	wlr_scene_node_set_enabled(node, view->tree->node.enabled);
}

void lift_popups(struct view *view)
{
	struct server *server = view->server;
	bool lifted = view->popups->node.parent != view->tree;
	struct lift *lift = lifted ? NULL : calloc(1, sizeof(*lift));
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
