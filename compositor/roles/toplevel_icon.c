#include "compositor/roles/toplevel_icon.h"

#include <drm_fourcc.h>
#include <stdio.h>
#include <stdlib.h>
#include <wlr/types/wlr_buffer.h>
#include <wlr/types/wlr_xdg_shell.h>

#include "compositor/base/resource.h"
#include "compositor/scene/view.h"
#include "util/utf8.h"
#include "xdg-toplevel-icon-v1-protocol.h"

/* A larger picture is passed over. */
#define LARGEST_SIDE 1024

/* An xdg_toplevel_icon_v1. Its pixels stay in the client's memory until a toplevel takes them. */
struct draft {
	char name[VIEW_ICON_NAME_SIZE];
	struct wlr_buffer *buffer; /* the most fitting so far, or NULL */
	bool used;
};

/* Lives as long as its toplevel. */
struct holder {
	struct view *view;
	struct view_icon *current, *pending; /* or NULL */
	bool has_pending;
	struct wl_listener commit, toplevel_destroy;
};

static struct draft *draft_to_change(struct wl_resource *resource)
{
	struct draft *draft = wl_resource_get_user_data(resource);
	if (draft->used) {
		wl_resource_post_error(resource, XDG_TOPLEVEL_ICON_V1_ERROR_IMMUTABLE,
		                       "a toplevel has this icon already; make a new one");
		return NULL;
	}
	return draft;
}

/* With a path, a sandboxed app could have the shell open any file. */
static void set_name(struct wl_client *client, struct wl_resource *resource, const char *name)
{
	struct draft *draft = draft_to_change(resource);
	if (draft) {
		bool usable =
			strlen(name) < sizeof(draft->name) && !strchr(name, '/') && utf8_is_printable(name);
		snprintf(draft->name, sizeof(draft->name), "%s", usable ? name : "");
	}
}

/* The smallest that need not be stretched is best, and failing that the largest. */
static bool is_as_fitting(int side, const struct wlr_buffer *other)
{
	if (!other || other->width < VIEW_ICON_SIDE) {
		return !other || side >= other->width;
	}
	return side >= VIEW_ICON_SIDE && side <= other->width;
}

static bool is_readable(const struct wlr_shm_attributes *shm)
{
	return shm->width <= LARGEST_SIDE && shm->stride / 4 >= shm->width &&
	       (shm->format == DRM_FORMAT_ARGB8888 || shm->format == DRM_FORMAT_XRGB8888);
}

static void add_buffer(struct wl_client *client, struct wl_resource *resource,
                       struct wl_resource *buffer_resource, int32_t scale)
{
	struct draft *draft = draft_to_change(resource);
	if (!draft) {
		return;
	}
	struct wlr_buffer *buffer = wlr_buffer_try_from_resource(buffer_resource);
	struct wlr_shm_attributes shm;
	if (!buffer || !wlr_buffer_get_shm(buffer, &shm) || shm.width != shm.height) {
		wl_resource_post_error(resource, XDG_TOPLEVEL_ICON_V1_ERROR_INVALID_BUFFER,
		                       "an icon's buffer must be square, and from wl_shm");
	} else if (is_readable(&shm) && is_as_fitting(shm.width, draft->buffer)) {
		wlr_buffer_unlock(draft->buffer);
		draft->buffer = wlr_buffer_lock(buffer);
	}
	wlr_buffer_unlock(buffer);
}

static void destroy_draft(struct wl_resource *resource)
{
	struct draft *draft = wl_resource_get_user_data(resource);
	wlr_buffer_unlock(draft->buffer);
	free(draft);
}

static const struct xdg_toplevel_icon_v1_interface draft_requests = {
	.destroy = resource_handle_destroy,
	.set_name = set_name,
	.add_buffer = add_buffer,
};

static const struct resource_class draft_class = {
	.interface = &xdg_toplevel_icon_v1_interface,
	.implementation = &draft_requests,
	.data_size = sizeof(struct draft),
	.destroy = destroy_draft,
};

/* The mean of a box of pixels, whose bytes are blue, green, red and alpha. */
static uint32_t average(const uint8_t *bytes, size_t stride, pixman_box32_t box)
{
	uint32_t pixel = 0, count = (box.x2 - box.x1) * (box.y2 - box.y1);
	for (int channel = 0; channel < 4; channel++) {
		uint32_t sum = 0;
		for (int y = box.y1; y < box.y2; y++) {
			for (int x = box.x1; x < box.x2; x++) {
				sum += bytes[y * stride + x * sizeof(pixel) + channel];
			}
		}
		pixel |= sum / count << 8 * channel;
	}
	return pixel;
}

static bool copy_picture(struct view_icon *icon, struct wlr_buffer *buffer)
{
	void *bytes = NULL;
	uint32_t format = 0;
	size_t stride = 0;
	if (!wlr_buffer_begin_data_ptr_access(buffer, WLR_BUFFER_DATA_PTR_ACCESS_READ, &bytes, &format,
	                                      &stride)) {
		return false;
	}
	int from = buffer->width, to = icon->side;
	uint32_t opaque = format == DRM_FORMAT_XRGB8888 ? 0xff000000 : 0;
	for (int y = 0; y < to; y++) {
		for (int x = 0; x < to; x++) {
			pixman_box32_t box = {x * from / to, y * from / to, (x + 1) * from / to,
			                      (y + 1) * from / to};
			icon->pixels[y * to + x] = average(bytes, stride, box) | opaque;
		}
	}
	wlr_buffer_end_data_ptr_access(buffer);
	return true;
}

/* NULL if the draft is empty, or memory is short. */
static struct view_icon *make_icon(const struct draft *draft)
{
	int side = draft->buffer ? clamp(draft->buffer->width, 0, VIEW_ICON_SIDE) : 0;
	struct view_icon *icon =
		side || *draft->name ? malloc(sizeof(*icon) + sizeof(*icon->pixels) * side * side) : NULL;
	if (icon) {
		memcpy(icon->name, draft->name, sizeof(icon->name));
		icon->side = side;
		if (side && !copy_picture(icon, draft->buffer)) {
			icon->side = 0;
		}
	}
	return icon;
}

static void handle_commit(struct wl_listener *listener, void *data)
{
	struct holder *holder = wl_container_of(listener, holder, commit);
	struct view *view = holder->view;
	if (!holder->has_pending) {
		return;
	}
	free(holder->current);
	view->icon = holder->current = holder->pending;
	holder->pending = NULL;
	holder->has_pending = false;
	view->icon_due = true;
	if (view->is_task) {
		wl_signal_emit_mutable(&view->server->events.task, view);
	}
}

/* The view has gone by now, since its role began to listen first. */
static void handle_toplevel_destroy(struct wl_listener *listener, void *data)
{
	struct holder *holder = wl_container_of(listener, holder, toplevel_destroy);
	wl_list_remove(&holder->commit.link);
	wl_list_remove(&holder->toplevel_destroy.link);
	free(holder->current);
	free(holder->pending);
	free(holder);
}

static struct holder *get_holder(struct wlr_xdg_toplevel *xdg)
{
	struct wl_listener *listener = wl_signal_get(&xdg->events.destroy, handle_toplevel_destroy);
	struct holder *holder = listener ? wl_container_of(listener, holder, toplevel_destroy) : NULL;
	if (!holder && (holder = calloc(1, sizeof(*holder)))) {
		holder->view = xdg->base->surface->data;
		holder->commit.notify = handle_commit;
		holder->toplevel_destroy.notify = handle_toplevel_destroy;
		wl_signal_add(&xdg->base->surface->events.commit, &holder->commit);
		wl_signal_add(&xdg->events.destroy, &holder->toplevel_destroy);
	}
	return holder;
}

static void set_icon(struct wl_client *client, struct wl_resource *manager,
                     struct wl_resource *toplevel, struct wl_resource *icon)
{
	struct wlr_xdg_toplevel *xdg = wlr_xdg_toplevel_from_resource(toplevel);
	struct draft *draft = icon ? wl_resource_get_user_data(icon) : NULL;
	if (draft) {
		draft->used = true;
	}
	if (!xdg || !xdg->base->surface->data) {
		return;
	}
	struct holder *holder = get_holder(xdg);
	if (!holder) {
		wl_client_post_no_memory(client);
		return;
	}
	free(holder->pending);
	holder->pending = draft ? make_icon(draft) : NULL;
	holder->has_pending = true;
}

static void create_icon(struct wl_client *client, struct wl_resource *manager, uint32_t id)
{
	resource_create(&draft_class, client, 1, id);
}

static const struct xdg_toplevel_icon_manager_v1_interface manager_requests = {
	.destroy = resource_handle_destroy,
	.create_icon = create_icon,
	.set_icon = set_icon,
};

static const struct resource_class manager_class = {
	.interface = &xdg_toplevel_icon_manager_v1_interface,
	.implementation = &manager_requests,
};

static void bind_manager(struct wl_client *client, void *data, uint32_t version, uint32_t id)
{
	struct wl_resource *manager = resource_create(&manager_class, client, 1, id);
	if (manager) {
		xdg_toplevel_icon_manager_v1_send_icon_size(manager, VIEW_ICON_SIDE);
		xdg_toplevel_icon_manager_v1_send_done(manager);
	}
}

bool toplevel_icon_start(struct server *server)
{
	return wl_global_create(server->display, manager_class.interface, 1, NULL, bind_manager);
}
