#include "compositor/extension/extension.h"

#include <stdlib.h>
#include <string.h>
#include <wlr/types/wlr_xdg_shell.h>

#include "compositor/base/resource.h"
#include "compositor/clients/connection.h"
#include "fanlight-window-v1-protocol.h"
#include "policy/windows/window.h"

#define SOFT_INPUT_MASK 0x30

/* Owned by its resource. */
struct extension {
	struct server *server;
	struct wl_resource *resource;
	struct wlr_surface *surface; /* NULL once rejected or removed */
	struct wlr_addon addon; /* lets the surface find us */
	struct view *view; /* NULL unless added */

	struct params pending;
	bool dirty;
	char *token, *display;
	struct hook hooks[3];
};

static void detach(struct extension *extension)
{
	if (extension->surface) {
		UNHOOK(extension);
		wlr_addon_finish(&extension->addon);
		extension->surface = NULL;
		extension->view = NULL;
	}
}

static void handle_surface_destroy(struct wlr_addon *addon)
{
	struct extension *extension = wl_container_of(addon, extension, addon);
	fanlight_window_v1_send_removed(extension->resource, REMOVAL_REQUESTED);
	detach(extension);
}

static const struct wlr_addon_interface addon_interface = {
	.name = "fanlight_window_v1",
	.destroy = handle_surface_destroy,
};

static struct extension *find(struct wlr_surface *surface)
{
	struct wlr_addon *addon = wlr_addon_find(&surface->addons, NULL, &addon_interface);
	struct extension *extension = NULL;
	return addon ? wl_container_of(addon, extension, addon) : NULL;
}

static void handle_changed(void *owner, void *data)
{
	struct extension *extension = owner;
	const struct server_change *change = data;
	const struct window *window = change->window;
	struct wl_resource *resource = extension->resource;
	if (change->what & CHANGE_REMOVED) {
		fanlight_window_v1_send_removed(resource, window->removal);
		detach(extension);
		return;
	}
	if (change->what & CHANGE_FRAME) {
		struct rect frame = window->frame;
		fanlight_window_v1_send_frame(resource, frame.x, frame.y, frame.width, frame.height);
	}
	if (change->what & CHANGE_INSETS) {
		struct insets bars = window->insets;
		fanlight_window_v1_send_insets(resource, bars.left, bars.top, bars.right, bars.bottom,
		                               window->keyboard_inset);
	}
	if (change->what & CHANGE_VISIBILITY) {
		fanlight_window_v1_send_visibility(resource, window->hidden_by);
	}
	if (change->what & CHANGE_FOCUS) {
		fanlight_window_v1_send_focus(resource, window == window->policy->focus);
	}
	if (change->what & CHANGE_OUTSIDE_TOUCH) {
		fanlight_window_v1_send_outside(resource, wl_fixed_from_double(window->outside_x),
		                                wl_fixed_from_double(window->outside_y));
	}
}

static void handle_gesture(void *owner, void *data)
{
	struct extension *extension = owner;
	const struct view_gesture *gesture = data;
	fanlight_window_v1_send_gesture(extension->resource, gesture->phase, gesture->id,
	                                wl_fixed_from_double(gesture->x),
	                                wl_fixed_from_double(gesture->y), gesture->obscured);
}

static void reject(struct extension *extension, const struct refusal *refusal)
{
	fanlight_window_v1_send_rejected(extension->resource, refusal->result, refusal->reason,
	                                 refusal->message);
	detach(extension);
}

static void add(struct extension *extension, struct view *view)
{
	struct window_request request = {
		.params = extension->pending,
		.token = extension->token,
		.display = extension->display,
	};
	struct refusal refusal;
	view_vacate(view);
	if (!view_add(view, &request, &refusal)) {
		reject(extension, &refusal);
		return;
	}
	extension->view = view;
	HOOK(extension, &view->events.changed, handle_changed);
	HOOK(extension, &view->events.gesture, handle_gesture);
	fanlight_window_v1_send_added(extension->resource, view->window->handle->text);
}

static void update(struct extension *extension, struct window *window)
{
	struct refusal refusal;
	if (!window_update(window, &extension->pending, &refusal)) {
		fanlight_window_v1_send_update_rejected(extension->resource, refusal.result, refusal.reason,
		                                        refusal.message);
		server_report_refusal(extension->server, window->package, &extension->pending, &refusal);
		extension->pending = window->params;
	}
}

bool extension_commit(struct view *view)
{
	struct extension *extension = find(view->surface);
	if (!extension) {
		return false;
	}
	if (!extension->view) {
		add(extension, view);
	} else if (extension->dirty) {
		update(extension, view->window);
	}
	extension->dirty = false;
	return true;
}

static void handle_client_commit(void *owner, void *data)
{
	struct extension *extension = owner;
	struct wlr_surface *surface = extension->surface;
	struct wlr_xdg_surface *xdg = wlr_xdg_surface_try_from_wlr_surface(surface);
	bool wrong = xdg ? xdg->role == WLR_XDG_SURFACE_ROLE_POPUP
	                 : surface->role && strcmp(surface->role->name, "xdg_surface") != 0;
	if (wrong) {
		wlr_surface_reject_pending(surface, extension->resource, FANLIGHT_WINDOW_V1_ERROR_ROLE,
		                           "layout parameters need the xdg_toplevel role");
	}
}

/* The parameters that a set_* request changes. */
static struct params *pending(struct wl_resource *resource)
{
	struct extension *extension = wl_resource_get_user_data(resource);
	extension->dirty = true;
	return &extension->pending;
}

static bool check(struct wl_resource *resource, bool valid, const char *rule)
{
	struct extension *extension = wl_resource_get_user_data(resource);
	if (!valid && extension->surface) {
		wl_resource_post_error(resource, FANLIGHT_WINDOW_V1_ERROR_INVALID_VALUE, "%s", rule);
	}
	return valid;
}

static void set_string(struct wl_resource *resource, char **field, const char *value)
{
	free(*field);
	*field = value ? strdup(value) : NULL;
	if (value && !*field) {
		wl_resource_post_no_memory(resource);
	}
}

static void set_token(struct wl_client *client, struct wl_resource *resource, const char *token)
{
	struct extension *extension = wl_resource_get_user_data(resource);
	set_string(resource, &extension->token, token);
}

static void set_display(struct wl_client *client, struct wl_resource *resource, const char *name)
{
	struct extension *extension = wl_resource_get_user_data(resource);
	set_string(resource, &extension->display, name);
}

static void set_type(struct wl_client *client, struct wl_resource *resource, uint32_t type)
{
	pending(resource)->type = type;
}

static void set_flags(struct wl_client *client, struct wl_resource *resource, uint32_t flags)
{
	pending(resource)->flags = flags;
}

static void set_size(struct wl_client *client, struct wl_resource *resource, int32_t width,
                     int32_t height)
{
	if (check(resource, width >= WRAP_CONTENT && height >= WRAP_CONTENT,
	          "a size is in pixels, match_parent (-1) or wrap_content (-2)")) {
		pending(resource)->width = width;
		pending(resource)->height = height;
	}
}

static void set_gravity(struct wl_client *client, struct wl_resource *resource, uint32_t gravity)
{
	pending(resource)->gravity = gravity;
}

static void set_position(struct wl_client *client, struct wl_resource *resource, int32_t x,
                         int32_t y)
{
	pending(resource)->x = x;
	pending(resource)->y = y;
}

static void set_margins(struct wl_client *client, struct wl_resource *resource, int32_t horizontal,
                        int32_t vertical)
{
	pending(resource)->horizontal_margin = horizontal;
	pending(resource)->vertical_margin = vertical;
}

static void set_layout_direction(struct wl_client *client, struct wl_resource *resource,
                                 uint32_t direction)
{
	if (check(resource, direction <= FANLIGHT_WINDOW_V1_LAYOUT_DIRECTION_RTL,
	          "a layout direction is ltr (0) or rtl (1)")) {
		pending(resource)->rtl = direction == FANLIGHT_WINDOW_V1_LAYOUT_DIRECTION_RTL;
	}
}

static void set_alpha(struct wl_client *client, struct wl_resource *resource, uint32_t alpha)
{
	if (check(resource, alpha <= FRACTION_ONE, "alpha is at most 1000000")) {
		pending(resource)->alpha = alpha;
	}
}

static void set_dim_amount(struct wl_client *client, struct wl_resource *resource, uint32_t amount)
{
	if (check(resource, amount <= FRACTION_ONE, "a dim amount is at most 1000000")) {
		pending(resource)->dim_amount = amount;
	}
}

static void set_soft_input_mode(struct wl_client *client, struct wl_resource *resource,
                                uint32_t mode)
{
	pending(resource)->soft_input_mode = mode & SOFT_INPUT_MASK;
}

static void set_hide_overlays(struct wl_client *client, struct wl_resource *resource, uint32_t hide)
{
	pending(resource)->hide_overlays = hide != 0;
}

static void destroy(struct wl_resource *resource)
{
	struct extension *extension = wl_resource_get_user_data(resource);
	struct view *view = extension->view;
	detach(extension);
	if (view) {
		view_remove(view);
	}
	free(extension->token);
	free(extension->display);
	free(extension);
}

static const struct fanlight_window_v1_interface requests = {
	.destroy = resource_handle_destroy,
	.set_type = set_type,
	.set_token = set_token,
	.set_display = set_display,
	.set_flags = set_flags,
	.set_size = set_size,
	.set_gravity = set_gravity,
	.set_position = set_position,
	.set_margins = set_margins,
	.set_layout_direction = set_layout_direction,
	.set_alpha = set_alpha,
	.set_dim_amount = set_dim_amount,
	.set_soft_input_mode = set_soft_input_mode,
	.set_hide_overlays = set_hide_overlays,
};

static const struct resource_class extension_class = {
	.interface = &fanlight_window_v1_interface,
	.implementation = &requests,
	.data_size = sizeof(struct extension),
	.destroy = destroy,
};

static void reject_duplicate(struct extension *extension)
{
	struct window_request request = {.params = PARAMS_DEFAULT, .duplicate = true};
	struct client *client = connection_client_of(extension->resource);
	struct refusal refusal;
	admission_check(client, &request, &(struct admission){0}, &refusal);
	server_report_refusal(extension->server, client->package, &request.params, &refusal);
	reject(extension, &refusal);
}

void extension_create(struct server *server, struct wlr_surface *surface, int version, uint32_t id)
{
	struct wl_resource *resource =
		resource_create(&extension_class, wl_resource_get_client(surface->resource), version, id);
	if (!resource) {
		return;
	}
	struct extension *extension = wl_resource_get_user_data(resource);
	extension->server = server;
	extension->resource = resource;
	extension->pending = PARAMS_DEFAULT;
	if (find(surface)) {
		reject_duplicate(extension);
		return;
	}
	extension->surface = surface;
	wlr_addon_init(&extension->addon, &surface->addons, NULL, &addon_interface);
	HOOK(extension, &surface->events.client_commit, handle_client_commit);
}
