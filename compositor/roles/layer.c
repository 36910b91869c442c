#include "compositor/roles/layer.h"

#include <stdlib.h>
#include <wlr/types/wlr_layer_shell_v1.h>

#include "compositor/clients/connection.h"
#include "compositor/clients/gate.h"
#include "compositor/outputs/output.h"
#include "compositor/scene/view.h"
#include "policy/model/package.h"
#include "policy/requests/layer_shell.h"
#include "policy/windows/window.h"

#define LAYER_SHELL_VERSION 4

struct layers {
	struct server *server;
	struct hook hooks[1];
};

/* Lives as long as its wlr_layer_surface_v1. It has no window until its gate opens. */
struct layer {
	struct view view;
	struct wlr_layer_surface_v1 *wlr;
	struct gate gate;
	enum panel_level level; /* that of its window */
	struct hook hooks[4];
};

static void changed(struct view *view, uint32_t what)
{
	struct layer *layer = wl_container_of(view, layer, view);
	if (view->window && layer->wlr->initialized && (what & CHANGE_CONFIGURE)) {
		wlr_layer_surface_v1_configure(layer->wlr, view->window->asked_width,
		                               view->window->asked_height);
	}
}

static const char *title(const struct view *view)
{
	const struct layer *layer = wl_container_of(view, layer, view);
	return layer->wlr->namespace;
}

static const struct view_role role = {.changed = changed, .title = title};

static struct panel panel_of(const struct wlr_layer_surface_v1 *wlr)
{
	const struct wlr_layer_surface_v1_state *state = &wlr->current;
	return (struct panel){
		.level = (enum panel_level)state->layer,
		.anchors = state->anchor,
		.width = state->desired_width,
		.height = state->desired_height,
		.margins = {state->margin.left, state->margin.top, state->margin.right,
	                state->margin.bottom},
		.keyboard = (enum panel_keyboard)state->keyboard_interactive,
		.zone = state->exclusive_zone,
		.types = connection_types(wl_resource_get_client(wlr->resource)),
	};
}

static void remove_window(struct layer *layer)
{
	if (layer->view.window) {
		window_revoke_token(layer->view.window->token);
		server_settle(layer->view.server);
	}
}

static bool add_window(struct layer *layer, const struct panel *panel)
{
	struct client *client = connection_client_of(layer->wlr->resource);
	struct refusal refusal;
	struct window *window =
		client ? layer_shell_add(client, panel, layer->wlr->output->name, &refusal) : NULL;
	if (window) {
		layer->level = panel->level;
		view_adopt(&layer->view, window);
	}
	return window;
}

/* Makes the window what the client has committed. It may end the layer. */
static void apply(struct layer *layer)
{
	struct wlr_layer_surface_v1 *wlr = layer->wlr;
	struct panel panel = panel_of(wlr);
	struct params params = layer_shell_params(&panel);
	if (!wlr->initialized || panel.level != layer->level ||
	    (layer->view.window && params.type != layer->view.window->params.type)) {
		remove_window(layer);
	}
	if (layer->view.window && wlr->current.committed) {
		window_update(layer->view.window, &params, &(struct refusal){0});
	} else if (!layer->view.window && wlr->initialized && layer->gate.state == GATE_OPEN &&
	           !add_window(layer, &panel)) {
		wlr_layer_surface_v1_destroy(wlr);
		return;
	}
	view_commit_whole(&layer->view);
}

static void handle_gate(struct gate *gate)
{
	struct layer *layer = wl_container_of(gate, layer, gate);
	if (gate->state == GATE_SHUT) {
		wlr_layer_surface_v1_destroy(layer->wlr);
	} else {
		apply(layer);
	}
}

/* Some clients, such as wvkbd, crash unless their first round trip brings a size. */
static void configure_meanwhile(struct wlr_layer_surface_v1 *wlr)
{
	struct rect bounds = ((const struct output *)wlr->output->data)->display->bounds;
	uint32_t width = wlr->current.desired_width, height = wlr->current.desired_height;
	wlr_layer_surface_v1_configure(wlr, width ? width : (uint32_t)bounds.width,
	                               height ? height : (uint32_t)bounds.height);
}

/* Debian's wlroots leaves this check out. */
static bool has_size(const struct wlr_layer_surface_v1_state *state)
{
	uint32_t across = EDGE_LEFT | EDGE_RIGHT, down = EDGE_TOP | EDGE_BOTTOM;
	return (state->desired_width || (state->anchor & across) == across) &&
	       (state->desired_height || (state->anchor & down) == down);
}

static void handle_commit(void *owner, void *data)
{
	struct layer *layer = owner;
	struct gate *gate = &layer->gate;
	if (!has_size(&layer->wlr->current)) {
		wl_resource_post_error(layer->wlr->resource, ZWLR_LAYER_SURFACE_V1_ERROR_INVALID_SIZE,
		                       "a width or height of 0 needs anchors at both of its ends");
		return;
	}
	/* With nobody to ask, the surface waits for the command that the log names. */
	if (gate_knock(gate, "a bar, panel or wallpaper") == GATE_SHUT &&
	    (!gate->package || package_state(gate->package, PERMISSION_SYSTEM) == STATE_DENIED)) {
		wlr_layer_surface_v1_destroy(layer->wlr);
		return;
	}
	if (gate->state != GATE_OPEN && layer->wlr->initial_commit) {
		configure_meanwhile(layer->wlr);
	}
	apply(layer);
}

static void handle_typing(void *owner, void *client)
{
	struct layer *layer = owner;
	if (layer->view.window && wl_resource_get_client(layer->wlr->resource) == client) {
		apply(layer);
	}
}

static void handle_display_removed(void *owner, void *display)
{
	struct layer *layer = owner;
	const struct output *output = layer->wlr->output->data;
	if (output->display == display) {
		wlr_layer_surface_v1_destroy(layer->wlr);
	}
}

static void handle_destroy(void *owner, void *data)
{
	struct layer *layer = owner;
	UNHOOK(layer);
	gate_finish(&layer->gate);
	remove_window(layer);
	view_finish(&layer->view);
	free(layer);
}

static struct wlr_output *choose_output(struct server *server, struct wlr_output *wanted)
{
	const char *name = wanted ? wanted->name : display_active(server->policy)->name;
	const struct output *output = output_find(server, name);
	return output ? output->wlr : NULL;
}

static void handle_new_surface(void *owner, void *data)
{
	struct server *server = ((struct layers *)owner)->server;
	struct wlr_layer_surface_v1 *wlr = data;
	wlr->output = choose_output(server, wlr->output);
	struct layer *layer = wlr->output ? calloc(1, sizeof(*layer)) : NULL;
	if (!layer || !view_init(&layer->view, server, wlr->surface, &role)) {
		free(layer);
		wlr_layer_surface_v1_destroy(wlr);
		return;
	}
	layer->wlr = wlr;
	gate_init(&layer->gate, server, wl_resource_get_client(wlr->resource), PERMISSION_SYSTEM,
	          handle_gate);
	HOOK(layer, &wlr->surface->events.commit, handle_commit);
	HOOK(layer, &wlr->events.destroy, handle_destroy);
	HOOK(layer, &server->events.display_removed, handle_display_removed);
	HOOK(layer, &server->events.typing, handle_typing);
}

bool layer_start(struct server *server)
{
	struct layers *layers = SERVER_ADD_PART(server, struct layers, NULL);
	struct wlr_layer_shell_v1 *shell =
		wlr_layer_shell_v1_create(server->display, LAYER_SHELL_VERSION);
	if (!layers || !shell) {
		return false;
	}
	layers->server = server;
	HOOK(layers, &shell->events.new_surface, handle_new_surface);
	return true;
}
