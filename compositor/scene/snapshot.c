#include "compositor/scene/snapshot.h"

#include "compositor/scene/piece.h"
#include "compositor/scene/pose.h"
#include "compositor/scene/shade.h"

/* A window of more surfaces than this goes at once. */
#define MAX_PIECES 32

struct snapshot {
	struct wlr_scene_tree *tree; /* NULL while the slot is free */
	struct motion motion;
	double alpha, dim_amount;
	bool secure;
	struct shade *dim, *backdrop; /* or NULL */
	int piece_count;
	struct {
		struct wlr_scene_buffer *buffer;
		struct wlr_fbox box;
		double opacity;
	} pieces[MAX_PIECES];
	bool incomplete;
};

struct snapshots {
	struct server *server;
	struct snapshot slots[LIMIT_MOTIONS];
	int count;
	struct alarm tick;
	struct hook hooks[3];
};

bool snapshot_is_secure(const struct server *server, const struct wlr_scene_node *node)
{
	for (int i = 0; i < LIMIT_MOTIONS; i++) {
		const struct snapshot *snapshot = &server->snapshots->slots[i];
		if (snapshot->tree && &snapshot->tree->node == node) {
			return snapshot->secure;
		}
	}
	return false;
}

static void discard(struct snapshots *snapshots, struct snapshot *snapshot)
{
	wlr_scene_node_destroy(&snapshot->tree->node);
	snapshot->tree = NULL;
	if (--snapshots->count == 0) {
		clock_set_alarm(&snapshots->server->clock, &snapshots->tick, TIME_NEVER);
	}
}

static void fade(struct shade *shade, double opacity)
{
	if (shade) {
		shade_set_opacity(shade, opacity);
	}
}

static void step(struct snapshots *snapshots, struct snapshot *snapshot)
{
	const struct policy *policy = snapshots->server->policy;
	int64_t now = server_now(snapshots->server);
	if (snapshot->incomplete || !motion_runs(policy, &snapshot->motion, now)) {
		discard(snapshots, snapshot);
		return;
	}
	struct pose pose = motion_pose(policy, &snapshot->motion, now);
	pose.opacity *= snapshot->alpha;
	fade(snapshot->dim, snapshot->dim_amount * pose.dim_opacity);
	fade(snapshot->backdrop, pose.opacity);
	for (int i = 0; i < snapshot->piece_count; i++) {
		pose_buffer(snapshot->pieces[i].buffer, snapshot->pieces[i].box,
		            snapshot->pieces[i].opacity, &pose);
	}
	wlr_scene_node_set_enabled(&snapshot->tree->node, true);
}

static void step_all(void *owner, void *data)
{
	struct snapshots *snapshots = owner;
	for (int i = 0; snapshots->count > 0 && i < LIMIT_MOTIONS; i++) {
		if (snapshots->slots[i].tree) {
			step(snapshots, &snapshots->slots[i]);
		}
	}
}

/* The server settles after an alarm, and that takes the step. */
static void handle_tick(struct alarm *alarm)
{
	struct snapshots *snapshots = wl_container_of(alarm, snapshots, tick);
	clock_set_alarm(&snapshots->server->clock, alarm, server_now(snapshots->server) + POSE_TICK);
}

static void copy_piece(const struct piece *piece, void *data)
{
	struct snapshot *snapshot = data;
	const struct wlr_scene_buffer *from = piece->buffer;
	if (!piece->shown || snapshot->incomplete) {
		return;
	}
	struct wlr_scene_buffer *buffer = snapshot->piece_count < MAX_PIECES
	                                      ? wlr_scene_buffer_create(snapshot->tree, from->buffer)
	                                      : NULL;
	if (!buffer) {
		snapshot->incomplete = true;
		return;
	}
	wlr_scene_buffer_set_source_box(buffer, &from->src_box);
	wlr_scene_buffer_set_transform(buffer, from->transform);
	snapshot->pieces[snapshot->piece_count].buffer = buffer;
	snapshot->pieces[snapshot->piece_count].opacity = piece->opacity;
	snapshot->pieces[snapshot->piece_count++].box = piece->box;
}

static void take(struct snapshots *snapshots, struct view *view, const struct window *window)
{
	struct server *server = snapshots->server;
	struct snapshot *snapshot = snapshots->slots;
	while (snapshot->tree) {
		snapshot++;
	}
	*snapshot = (struct snapshot){
		.tree = wlr_scene_tree_create(server->trees.windows),
		.motion = window->motion,
		.alpha = (double)window->alpha / FRACTION_ONE,
		.dim_amount = view->look.dim_amount,
		.secure = window_secure(window),
	};
	if (!snapshot->tree) {
		return;
	}
	wlr_scene_node_set_enabled(&snapshot->tree->node, false);
	wlr_scene_node_place_above(&snapshot->tree->node, &view->tree->node);
	snapshot->dim = shade_copy(view->look.dim, snapshot->tree);
	snapshot->backdrop = shade_copy(view->look.backdrop, snapshot->tree);
	piece_each(view, copy_piece, snapshot);
	if (snapshots->count++ == 0) {
		clock_set_alarm(&server->clock, &snapshots->tick, server_now(server) + POSE_TICK);
	}
}

static void handle_window(void *owner, void *data)
{
	struct snapshots *snapshots = owner;
	const struct server_change *change = data;
	struct view *view = change->window->data;
	if ((change->what & CHANGE_EXIT) && view->tree->node.enabled && !view->covered &&
	    snapshots->count < LIMIT_MOTIONS) {
		take(snapshots, view, change->window);
	}
}

static void finish(void *part)
{
	struct snapshots *snapshots = part;
	clock_set_alarm(&snapshots->server->clock, &snapshots->tick, TIME_NEVER);
}

bool snapshot_start(struct server *server)
{
	struct snapshots *snapshots = SERVER_ADD_PART(server, struct snapshots, finish);
	if (!snapshots) {
		return false;
	}
	snapshots->server = server;
	snapshots->tick.ring = handle_tick;
	server->snapshots = snapshots;
	HOOK(snapshots, &server->events.window, handle_window);
	HOOK(snapshots, &server->events.settled, step_all);
	HOOK(snapshots, &server->events.render, step_all);
	return true;
}
