#include "compositor/clients/globals.h"

#include <string.h>
#include <wlr/types/wlr_fractional_scale_v1.h>
#include <wlr/types/wlr_single_pixel_buffer_v1.h>
#include <wlr/types/wlr_viewporter.h>
#include <wlr/types/wlr_xdg_foreign_registry.h>
#include <wlr/types/wlr_xdg_foreign_v1.h>
#include <wlr/types/wlr_xdg_foreign_v2.h>
#include <wlr/types/wlr_xdg_output_v1.h>

#include "compositor/base/compat.h"
#include "compositor/clients/connection.h"
#include "policy/model/package.h"
#include "util/count.h"

enum audience {
	EVERYONE,
	UNSANDBOXED,
	SHELL,
	XWAYLAND,
	/* Without the global, wl-clipboard takes the focus instead, which needs no permission. */
	CLIPBOARD_USERS,
	/* Told to draw their own title bar after all, Chromium does not, and SDL 2.26 never opens. */
	WHILE_WE_DECORATE,
};

/* A global that is not listed is hidden from all. */
static const struct {
	const char *interface;
	enum audience audience;
} allowed[] = {
	{"ext_foreign_toplevel_image_capture_source_manager_v1", EVERYONE},
	{"ext_foreign_toplevel_list_v1", EVERYONE},
	{"ext_idle_notifier_v1", EVERYONE},
	{"ext_image_copy_capture_manager_v1", EVERYONE},
	{"ext_output_image_capture_source_manager_v1", EVERYONE},
	{"ext_session_lock_manager_v1", EVERYONE},
	{"ext_workspace_manager_v1", EVERYONE},
	{"fanlight_shell_keys_v1", SHELL},
	{"fanlight_shell_notifications_v1", SHELL},
	{"fanlight_shell_switcher_v1", SHELL},
	{"fanlight_shell_v1", SHELL},
	{"fanlight_toast_manager_v1", EVERYONE},
	{"fanlight_window_manager_v1", EVERYONE},
	{"org_kde_kwin_server_decoration_manager", WHILE_WE_DECORATE},
	{"wl_compositor", EVERYONE},
	{"wl_data_device_manager", EVERYONE},
	{"wl_drm", EVERYONE},
	{"wl_output", EVERYONE},
	{"wl_seat", EVERYONE},
	{"wl_shm", EVERYONE},
	{"wl_subcompositor", EVERYONE},
	{"wp_alpha_modifier_v1", EVERYONE},
	{"wp_content_type_manager_v1", EVERYONE},
	{"wp_cursor_shape_manager_v1", EVERYONE},
	{"wp_fractional_scale_manager_v1", EVERYONE},
	{"wp_linux_drm_syncobj_manager_v1", EVERYONE},
	{"wp_presentation", EVERYONE},
	{"wp_security_context_manager_v1", UNSANDBOXED},
	{"wp_single_pixel_buffer_manager_v1", EVERYONE},
	{"wp_tearing_control_manager_v1", EVERYONE},
	{"wp_viewporter", EVERYONE},
	{"xdg_activation_v1", EVERYONE},
	{"xdg_toplevel_drag_manager_v1", EVERYONE},
	{"xdg_toplevel_icon_manager_v1", EVERYONE},
	{"xdg_toplevel_tag_manager_v1", EVERYONE},
	{"xdg_wm_base", EVERYONE},
	{"xdg_wm_dialog_v1", EVERYONE},
	{"xwayland_shell_v1", XWAYLAND},
	{"zwlr_data_control_manager_v1", CLIPBOARD_USERS},
	{"zwlr_foreign_toplevel_manager_v1", EVERYONE},
	{"zwlr_gamma_control_manager_v1", EVERYONE},
	{"zwlr_layer_shell_v1", EVERYONE},
	{"zwlr_output_manager_v1", EVERYONE},
	{"zwlr_output_power_manager_v1", EVERYONE},
	{"zwlr_screencopy_manager_v1", EVERYONE},
	{"zwlr_virtual_pointer_manager_v1", EVERYONE},
	{"zwp_idle_inhibit_manager_v1", EVERYONE},
	{"zwp_input_method_manager_v2", EVERYONE},
	{"zwp_keyboard_shortcuts_inhibit_manager_v1", EVERYONE},
	{"zwp_linux_dmabuf_v1", EVERYONE},
	{"zwp_pointer_constraints_v1", EVERYONE},
	{"zwp_pointer_gestures_v1", EVERYONE},
	{"zwp_primary_selection_device_manager_v1", EVERYONE},
	{"zwp_relative_pointer_manager_v1", EVERYONE},
	{"zwp_tablet_manager_v2", EVERYONE},
	{"zwp_text_input_manager_v3", EVERYONE},
	{"zwp_virtual_keyboard_manager_v1", EVERYONE},
	{"zxdg_decoration_manager_v1", WHILE_WE_DECORATE},
	{"zxdg_exporter_v1", EVERYONE},
	{"zxdg_exporter_v2", EVERYONE},
	{"zxdg_importer_v1", EVERYONE},
	{"zxdg_importer_v2", EVERYONE},
	{"zxdg_output_manager_v1", EVERYONE},
};

/* In a kiosk it is offered too, so that the denial reaches the log. */
static bool could_hold(const struct client *client, enum permission permission)
{
	return client && (package_holds(client->package, permission) ||
	                  package_may_ask(client->package, permission) ||
	                  client->package->policy->settings.locked);
}

static bool is_among(const struct server *server, const struct wl_client *client,
                     enum audience audience)
{
	switch (audience) {
	case EVERYONE:
		return true;
	case UNSANDBOXED:
		return !connection_is_sandboxed(client);
	case CLIPBOARD_USERS:
		return could_hold(connection_client(client), PERMISSION_CLIPBOARD);
	case WHILE_WE_DECORATE:
		return policy_has_captions(server->policy) || server->policy->single;
	case SHELL:
		return client == server->shell_client;
	case XWAYLAND:
		return client == server->x11.client;
	}
	return false;
}

/* Who has once been among an audience stays in it, because binding a hidden global is fatal. */
static bool is_visible(const struct wl_client *client, const struct wl_global *global, void *data)
{
	const char *interface = wl_global_get_interface(global)->name;
	for (size_t i = 0; i < COUNT(allowed); i++) {
		if (strcmp(interface, allowed[i].interface) == 0) {
			enum audience audience = allowed[i].audience;
			return connection_keep(client, 1U << audience, is_among(data, client, audience));
		}
	}
	return false;
}

/* An imported window becomes an xdg parent like any other, so its dialog joins its activity. */
static bool offer_foreign_parents(struct wl_display *display)
{
	struct wlr_xdg_foreign_registry *registry = wlr_xdg_foreign_registry_create(display);
	return registry && wlr_xdg_foreign_v1_create(display, registry) &&
	       wlr_xdg_foreign_v2_create(display, registry);
}

bool globals_start(struct server *server)
{
	struct wl_display *display = server->display;
	wl_display_set_global_filter(display, is_visible, server);
	return wlr_viewporter_create(display) && wlr_fractional_scale_manager_v1_create(display, 1) &&
	       wlr_single_pixel_buffer_manager_v1_create(display) &&
	       compat_presentation_create(display, server->backend) && offer_foreign_parents(display) &&
	       (server->xdg_outputs = wlr_xdg_output_manager_v1_create(display, server->layout));
}
