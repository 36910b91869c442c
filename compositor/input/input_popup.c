#include "compositor/input/input_popup.h"

#include <stdlib.h>
#include <wlr/types/wlr_compositor.h>

#include "compositor/base/resource.h"
#include "compositor/scene/view.h"
#include "input-method-unstable-v2-protocol.h"
#include "policy/showing/input_method.h"
#include "policy/windows/window.h"

/* Owned by its resource. It has a window only while it is shown. */
struct input_popup {
	struct view view;
	struct wl_resource *resource;
	bool told;
	struct rect cursor; /* in the surface, as it was told */
};

static const char *title(const struct view *view)
{
	return "input popup";
}

static const struct view_role role = {.title = title};

static void tell_cursor(struct input_popup *popup, struct rect cursor)
{
	cursor.x -= popup->view.window->frame.x;
	cursor.y -= popup->view.window->frame.y;
	if (!popup->told || !rect_equal(cursor, popup->cursor)) {
		popup->told = true;
		popup->cursor = cursor;
		zwp_input_popup_surface_v2_send_text_input_rectangle(popup->resource, cursor.x, cursor.y,
		                                                     cursor.width, cursor.height);
	}
}

static void place(struct input_popup *popup, const struct window *target, struct rect cursor)
{
	struct view *view = &popup->view;
	struct window *window = view->window;
	/* The settle that reports the removal brings it here again. */
	if (!target || (window && window->display != target->display)) {
		view_vacate(view);
		return;
	}
	struct window_request request = {
		.params =
			input_method_popup_params(target, cursor, view->geometry.width, view->geometry.height),
		.display = target->display->name[0] ? target->display->name : NULL,
	};
	struct refusal refusal;
	if (!window && view_add(view, &request, &refusal)) {
		view_commit_whole(view);
	} else if (window &&
	           (window->params.x != request.params.x || window->params.y != request.params.y)) {
		window_update(window, &request.params, &refusal);
		server_settle(view->server);
	}
	if (view->window) {
		tell_cursor(popup, cursor);
	}
}

void input_popup_place_all(struct wl_list *popups, const struct window *target, struct rect cursor)
{
	struct wl_resource *resource;
	wl_resource_for_each (resource, popups) {
		place(wl_resource_get_user_data(resource), target, cursor);
	}
}

static void handle_commit(struct wlr_surface *surface)
{
	if (wlr_surface_has_buffer(surface)) {
		wlr_surface_map(surface);
	}
	view_commit_whole(surface->data);
}

/* Runs when the surface or the resource goes, whichever is first. */
static void handle_role_destroy(struct wlr_surface *surface)
{
	struct input_popup *popup = wl_resource_get_user_data(surface->role_resource);
	resource_unlink(popup->resource);
	view_finish(&popup->view);
}

static void destroy_popup(struct wl_resource *resource)
{
	free(wl_resource_get_user_data(resource));
}

void input_popup_create(struct server *server, struct wl_resource *method, uint32_t id,
                        struct wl_resource *surface, struct wl_list *popups)
{
	static const struct wlr_surface_role surface_role = {
		.name = "zwp_input_popup_surface_v2",
		.commit = handle_commit,
		.destroy = handle_role_destroy,
	};
	static const struct zwp_input_popup_surface_v2_interface requests = {resource_handle_destroy};
	static const struct resource_class class = {&zwp_input_popup_surface_v2_interface, &requests,
	                                            sizeof(struct input_popup), destroy_popup};
	struct wlr_surface *wlr = wlr_surface_from_resource(surface);
	if (!wlr_surface_set_role(wlr, &surface_role, method, ZWP_INPUT_METHOD_V2_ERROR_ROLE)) {
		return;
	}
	struct wl_resource *resource = resource_create(&class, wl_resource_get_client(method), 1, id);
	struct input_popup *popup = resource ? wl_resource_get_user_data(resource) : NULL;
	if (!popup || !view_init(&popup->view, server, wlr, &role)) {
		wl_resource_post_no_memory(method);
		return;
	}
	popup->resource = resource;
	wlr_surface_set_role_object(wlr, resource);
	wl_list_insert(popups, wl_resource_get_link(resource));
	handle_commit(wlr);
	server_settle(server);
}
