/* wlroots has a helper for this protocol only from 0.19 on. */
#include "compositor/roles/dialog.h"

#include <stdlib.h>
#include <wlr/types/wlr_xdg_shell.h>

#include "compositor/base/resource.h"
#include "compositor/scene/view.h"
#include "xdg-dialog-v1-protocol.h"

struct dialog {
	struct view *view; /* NULL once the toplevel has gone */
	struct wl_listener toplevel_destroy;
};

static void handle_toplevel_destroy(struct wl_listener *listener, void *data)
{
	struct dialog *dialog = wl_container_of(listener, dialog, toplevel_destroy);
	wl_list_remove(&listener->link);
	dialog->view = NULL;
}

static void hint(struct wl_resource *resource, bool modal)
{
	const struct dialog *dialog = wl_resource_get_user_data(resource);
	if (dialog->view) {
		view_set_modal(dialog->view, modal);
	}
}

static void set_modal(struct wl_client *client, struct wl_resource *resource)
{
	hint(resource, true);
}

static void unset_modal(struct wl_client *client, struct wl_resource *resource)
{
	hint(resource, false);
}

static void destroy_dialog(struct wl_resource *resource)
{
	struct dialog *dialog = wl_resource_get_user_data(resource);
	if (dialog->view) {
		wl_list_remove(&dialog->toplevel_destroy.link);
		view_set_modal(dialog->view, false);
	}
	free(dialog);
}

static const struct resource_class dialog_class = {
	.interface = &xdg_dialog_v1_interface,
	.implementation =
		&(const struct xdg_dialog_v1_interface){resource_handle_destroy, set_modal, unset_modal},
	.data_size = sizeof(struct dialog),
	.destroy = destroy_dialog,
};

static void get_dialog(struct wl_client *client, struct wl_resource *manager, uint32_t id,
                       struct wl_resource *toplevel)
{
	struct wlr_xdg_toplevel *xdg = wlr_xdg_toplevel_from_resource(toplevel);
	if (xdg && wl_signal_get(&xdg->events.destroy, handle_toplevel_destroy)) {
		wl_resource_post_error(manager, XDG_WM_DIALOG_V1_ERROR_ALREADY_USED,
		                       "the toplevel has an xdg_dialog_v1 already");
		return;
	}
	struct wl_resource *resource = resource_create(&dialog_class, client, 1, id);
	struct dialog *dialog = resource ? wl_resource_get_user_data(resource) : NULL;
	if (dialog && xdg && xdg->base->surface->data) {
		dialog->view = xdg->base->surface->data;
		dialog->toplevel_destroy.notify = handle_toplevel_destroy;
		wl_signal_add(&xdg->events.destroy, &dialog->toplevel_destroy);
	}
}

static const struct resource_class manager_class = {
	.interface = &xdg_wm_dialog_v1_interface,
	.implementation =
		&(const struct xdg_wm_dialog_v1_interface){resource_handle_destroy, get_dialog},
};

bool dialog_start(struct server *server)
{
	return resource_offer(server->display, &manager_class, 1, server);
}
