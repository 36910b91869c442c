#include "compositor/shell/switcher_channel.h"

#include <wlr/types/wlr_compositor.h>

#include "compositor/base/resource.h"
#include "compositor/outputs/output.h"
#include "compositor/scene/preview.h"
#include "compositor/scene/task_list.h"
#include "compositor/seat/ping.h"
#include "fanlight-shell-switcher-v1-protocol.h"
#include "policy/desktop/switcher.h"
#include "policy/model/token.h"

#define MAX_PREVIEWS 64

struct places {
	struct {
		uint32_t activity;
		struct rect box;
	} at[MAX_PREVIEWS];
	int count;
};

/* As in the event of that name. */
struct state {
	const struct display *display;
	uint32_t mode, selected;
	uint32_t ids[LIMIT_SWITCHER];
	uint8_t workspaces[LIMIT_SWITCHER];
};

struct switcher_channel {
	struct server *server;
	struct wl_resource *shell; /* NULL while none is bound */
	struct state told;
	struct places added, set;
	uint64_t host; /* the id of the window whose next commit shows those that are set, or 0 */
	bool committed;
	struct {
		struct wlr_scene_tree *tree; /* or NULL */
		struct hook hooks[1];
	} previews;
	struct hook hooks[2];
};

static struct server *server_of(struct wl_resource *shell)
{
	return ((struct switcher_channel *)wl_resource_get_user_data(shell))->server;
}

/* NULL unless the switcher lists it. */
static struct view *find_task(struct server *server, uint32_t activity)
{
	const struct window *selected = switcher_selected(server->policy);
	struct view *task =
		activity == 0 && selected ? selected->data : task_list_find(server, activity);
	return task && switcher_offers(task->window) ? task : NULL;
}

static void forget_previews(void *owner, void *data)
{
	struct switcher_channel *channel = owner;
	UNHOOK(&channel->previews);
	channel->previews.tree = NULL;
}

static void remove_previews(struct switcher_channel *channel)
{
	if (channel->previews.tree) {
		wlr_scene_node_destroy(&channel->previews.tree->node);
	}
}

static void show_previews(struct switcher_channel *channel, const struct window *host)
{
	struct wlr_scene_tree *tree = wlr_scene_tree_create(((struct view *)host->data)->tree);
	if (!tree) {
		return;
	}
	const struct rect *bounds = &host->display->bounds;
	struct rect room = {0, 0, clamp(host->frame.width, 0, bounds->width),
	                    clamp(host->frame.height, 0, bounds->height)};
	for (int i = 0; i < channel->set.count; i++) {
		struct view *task = find_task(channel->server, channel->set.at[i].activity);
		struct rect box = rect_intersect(channel->set.at[i].box, room);
		if (task && box.width > 0 && box.height > 0) {
			preview_add(tree, box, host->display, task);
		}
	}
	/* Only now, so that a hidden task is not told to rest in between. */
	remove_previews(channel);
	channel->previews.tree = tree;
	hook_add(channel->previews.hooks, 1, &tree->node.events.destroy, forget_previews, channel);
}

static void tell(struct switcher_channel *channel)
{
	const struct switcher *switcher = &channel->server->policy->switcher;
	struct state state = {switcher->display, switcher->mode, .selected = switcher->selected};
	for (int i = 0; i < switcher->count; i++) {
		const struct window *task = switcher->tasks[i];
		state.ids[i] = ((const struct view *)task->data)->task_id;
		state.workspaces[i] = token_is_elsewhere(task->token) ? task->token->workspace : 0;
	}
	if (memcmp(&state, &channel->told, sizeof(state)) != 0) {
		channel->told = state;
		fanlight_shell_switcher_v1_send_state(
			channel->shell, state.mode, state.display ? state.display->name : "",
			&(struct wl_array){switcher->count * sizeof(*state.ids), .data = state.ids},
			&(struct wl_array){switcher->count, .data = state.workspaces}, state.selected);
	}
}

/* The window's frame follows its commit only when the policy has settled. */
static void handle_commit(void *owner, void *surface)
{
	struct switcher_channel *channel = owner;
	const struct view *view = ((struct wlr_surface *)surface)->data;
	channel->committed |= view && view->window && view->window->id == channel->host;
}

static void handle_settled(void *owner, void *data)
{
	struct switcher_channel *channel = owner;
	const struct policy *policy = channel->server->policy;
	if (channel->committed) {
		list_each (window, &policy->stack, struct window, stack_link) {
			if (window->id == channel->host) {
				show_previews(channel, window);
			}
		}
		channel->committed = false;
		channel->host = 0;
	}
	if (policy->switcher.mode == SWITCHER_CLOSED) {
		remove_previews(channel);
	}
	if (channel->shell &&
	    (policy->switcher.mode != SWITCHER_CLOSED || channel->told.mode != SWITCHER_CLOSED)) {
		tell(channel);
	}
}

static void open_overview(struct wl_client *client, struct wl_resource *shell, const char *display)
{
	struct server *server = server_of(shell);
	const struct output *output = output_find(server, display);
	switcher_open_overview(server->policy, output ? output->display : NULL);
	server_settle(server);
}

static void dismiss(struct wl_client *client, struct wl_resource *shell)
{
	struct server *server = server_of(shell);
	if (server->policy->switcher.mode == SWITCHER_OVERVIEW) {
		switcher_cancel(server->policy);
		server_settle(server);
	}
}

static void move(struct wl_client *client, struct wl_resource *shell, int32_t by)
{
	switcher_move(server_of(shell)->policy, by);
	server_settle(server_of(shell));
}

static void pick(struct wl_client *client, struct wl_resource *shell, uint32_t activity)
{
	const struct view *task = find_task(server_of(shell), activity);
	if (task) {
		switcher_pick(task->window);
		server_settle(server_of(shell));
	}
}

static void close_task(struct wl_client *client, struct wl_resource *shell, uint32_t activity)
{
	struct view *task = find_task(server_of(shell), activity);
	if (task) {
		view_close(task);
		/* If the app hangs, the user is then offered to end it. */
		ping_note_input(task->server, task->surface);
	}
}

static void add_preview(struct wl_client *client, struct wl_resource *shell, uint32_t activity,
                        int32_t x, int32_t y, int32_t width, int32_t height)
{
	struct places *added = &((struct switcher_channel *)wl_resource_get_user_data(shell))->added;
	if (added->count < MAX_PREVIEWS) {
		added->at[added->count].activity = activity;
		added->at[added->count++].box =
			(struct rect){clamp(x, 0, LIMIT_COORDINATE), clamp(y, 0, LIMIT_COORDINATE),
		                  clamp(width, 0, LIMIT_COORDINATE), clamp(height, 0, LIMIT_COORDINATE)};
	}
}

static void set_previews(struct wl_client *client, struct wl_resource *shell, const char *window)
{
	struct switcher_channel *channel = wl_resource_get_user_data(shell);
	enum reason why;
	const struct token *handle = token_find(channel->server->policy, window, &why);
	bool is_own = handle && handle->kind == TOKEN_WINDOW && handle->main->package->trusted;
	channel->host = is_own ? handle->main->id : 0;
	channel->set = channel->added;
	channel->added.count = 0;
}

static const struct fanlight_shell_switcher_v1_interface requests = {
	.destroy = resource_handle_destroy,
	.open = open_overview,
	.dismiss = dismiss,
	.move = move,
	.pick = pick,
	.close = close_task,
	.add_preview = add_preview,
	.set_previews = set_previews,
};

static void unbind(struct wl_resource *shell)
{
	struct switcher_channel *channel = wl_resource_get_user_data(shell);
	if (channel->shell == shell) {
		channel->shell = NULL;
		channel->added.count = 0;
		remove_previews(channel);
		switcher_set_view(channel->server->policy, false);
	}
}

static const struct resource_class switcher_class = {
	.interface = &fanlight_shell_switcher_v1_interface,
	.implementation = &requests,
	.destroy = unbind,
};

static void bind_switcher(struct wl_client *client, void *data, uint32_t version, uint32_t id)
{
	struct switcher_channel *channel = data;
	struct wl_resource *shell = resource_create(&switcher_class, client, (int)version, id);
	if (shell) {
		wl_resource_set_user_data(shell, channel);
		channel->shell = shell;
		switcher_set_view(channel->server->policy, true);
		channel->told = (struct state){0};
		tell(channel);
	}
}

bool switcher_channel_start(struct server *server)
{
	struct switcher_channel *channel = SERVER_ADD_PART(server, struct switcher_channel, NULL);
	if (!channel) {
		return false;
	}
	channel->server = server;
	HOOK(channel, &server->events.commit, handle_commit);
	HOOK(channel, &server->events.settled, handle_settled);
	return wl_global_create(server->display, switcher_class.interface, 1, channel, bind_switcher);
}
