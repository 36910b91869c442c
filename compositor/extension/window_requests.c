#include "compositor/extension/window_requests.h"

#include <stdlib.h>
#include <string.h>

#include "compositor/base/resource.h"
#include "compositor/extension/extension.h"
#include "fanlight-window-v1-protocol.h"

#define SOFT_INPUT_MASK 0x30

/* The parameters that a set_* request changes. */
static struct params *pending(struct wl_resource *resource)
{
	struct extension *extension = wl_resource_get_user_data(resource);
	extension->dirty = true;
	return &extension->pending;
}

static bool check(struct wl_resource *resource, bool valid, const char *rule)
{
	if (!valid && !extension_is_spent(wl_resource_get_user_data(resource))) {
		wl_resource_post_error(resource, FANLIGHT_WINDOW_V1_ERROR_INVALID_VALUE, "%s", rule);
	}
	return valid;
}

static void set_string(struct wl_resource *resource, char **field, const char *value)
{
	struct extension *extension = wl_resource_get_user_data(resource);
	extension->displaced |= *field && value ? strcmp(*field, value) != 0 : *field != value;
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
	struct extension *extension = wl_resource_get_user_data(resource);
	extension->displaced |= type != extension->pending.type;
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

static void apply(struct wl_client *client, struct wl_resource *resource)
{
	extension_apply_now(wl_resource_get_user_data(resource));
}

static void set_pinned(struct wl_client *client, struct wl_resource *resource, uint32_t pinned)
{
	extension_set_pinned(wl_resource_get_user_data(resource), pinned != 0);
}

static void set_surface(struct wl_client *client, struct wl_resource *resource,
                        struct wl_resource *surface)
{
	struct extension *extension = wl_resource_get_user_data(resource);
	if (extension->lasting) {
		extension_set_surface(extension, surface ? wlr_surface_from_resource(surface) : NULL);
	}
}

static void set_parent(struct wl_client *client, struct wl_resource *resource,
                       struct wl_resource *parent)
{
	struct extension *extension = wl_resource_get_user_data(resource);
	if (extension->lasting) {
		extension_set_parent(
			extension, parent && parent != resource ? wl_resource_get_user_data(parent) : NULL);
	}
}

static void set_asks_permission(struct wl_client *client, struct wl_resource *resource,
                                uint32_t asks)
{
	struct extension *extension = wl_resource_get_user_data(resource);
	extension->displaced |= asks && !extension->asks_permission && !extension->view;
	extension->asks_permission = asks != 0;
}

static void destroy(struct wl_resource *resource)
{
	struct extension *extension = wl_resource_get_user_data(resource);
	extension_finish(extension);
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
	.apply = apply,
	.set_pinned = set_pinned,
	.set_surface = set_surface,
	.set_parent = set_parent,
	.set_asks_permission = set_asks_permission,
};

static const struct resource_class extension_class = {
	.interface = &fanlight_window_v1_interface,
	.implementation = &requests,
	.data_size = sizeof(struct extension),
	.destroy = destroy,
};

void window_requests_create(struct server *server, struct wl_resource *manager, uint32_t id,
                            struct wlr_surface *surface)
{
	struct wl_resource *resource = resource_create(
		&extension_class, wl_resource_get_client(manager), wl_resource_get_version(manager), id);
	if (resource) {
		extension_init(wl_resource_get_user_data(resource), server, resource, surface);
	}
}
