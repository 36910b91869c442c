#include "compositor/compositor.h"

#include <stdio.h>
#include <unistd.h>
#include <wlr/backend.h>
#include <wlr/util/log.h>

#include "compositor/clients/clamps.h"
#include "compositor/clients/connection.h"
#include "compositor/clients/contents.h"
#include "compositor/clients/globals.h"
#include "compositor/clients/meter.h"
#include "compositor/clients/oom.h"
#include "compositor/commands/commands.h"
#include "compositor/commands/decisions.h"
#include "compositor/commands/events.h"
#include "compositor/commands/notifications.h"
#include "compositor/commands/pictures.h"
#include "compositor/commands/rotation_command.h"
#include "compositor/commands/surfaces.h"
#include "compositor/commands/users.h"
#include "compositor/commands/window_command.h"
#include "compositor/control/control.h"
#include "compositor/control/incident.h"
#include "compositor/extension/toast_manager.h"
#include "compositor/extension/window_manager.h"
#include "compositor/harness/harness.h"
#include "compositor/harness/injector.h"
#include "compositor/harness/private_bus.h"
#include "compositor/input/clipboard.h"
#include "compositor/input/constraint.h"
#include "compositor/input/devices.h"
#include "compositor/input/hit.h"
#include "compositor/input/inhibit.h"
#include "compositor/input/input_method.h"
#include "compositor/input/keyboard.h"
#include "compositor/input/keyboard_grab.h"
#include "compositor/input/lid.h"
#include "compositor/input/media_keys.h"
#include "compositor/input/navigator.h"
#include "compositor/input/pen.h"
#include "compositor/input/pointer.h"
#include "compositor/input/power_button.h"
#include "compositor/input/rotation.h"
#include "compositor/input/sensor.h"
#include "compositor/input/text_input.h"
#include "compositor/input/toplevel_drag.h"
#include "compositor/input/touchpad.h"
#include "compositor/input/touchscreen.h"
#include "compositor/input/virtual_keyboard.h"
#include "compositor/input/virtual_pointer.h"
#include "compositor/outputs/output.h"
#include "compositor/outputs/output_settings.h"
#include "compositor/outputs/tearing.h"
#include "compositor/outputs/timetable.h"
#include "compositor/packages/grants.h"
#include "compositor/packages/launches.h"
#include "compositor/packages/presets.h"
#include "compositor/privileged/capture_source.h"
#include "compositor/privileged/data_control.h"
#include "compositor/privileged/foreign_toplevel.h"
#include "compositor/privileged/gamma.h"
#include "compositor/privileged/image_copy.h"
#include "compositor/privileged/output_management.h"
#include "compositor/privileged/output_power.h"
#include "compositor/privileged/screencopy.h"
#include "compositor/privileged/workspace_list.h"
#include "compositor/roles/decoration.h"
#include "compositor/roles/dialog.h"
#include "compositor/roles/layer.h"
#include "compositor/roles/lock.h"
#include "compositor/roles/popup.h"
#include "compositor/roles/subsurface.h"
#include "compositor/roles/toplevel.h"
#include "compositor/roles/toplevel_icon.h"
#include "compositor/roles/toplevel_tag.h"
#include "compositor/scene/appearance.h"
#include "compositor/scene/content_type.h"
#include "compositor/scene/cover.h"
#include "compositor/scene/edges.h"
#include "compositor/scene/snapshot.h"
#include "compositor/scene/task_list.h"
#include "compositor/scene/view.h"
#include "compositor/seat/cursor_image.h"
#include "compositor/seat/idle.h"
#include "compositor/seat/ping.h"
#include "compositor/seat/seat.h"
#include "compositor/server/graphics.h"
#include "compositor/server/relay.h"
#include "compositor/session/activator.h"
#include "compositor/session/apps.h"
#include "compositor/session/gpu_reset.h"
#include "compositor/session/habits.h"
#include "compositor/session/lock_screen.h"
#include "compositor/session/login.h"
#include "compositor/session/place_keeper.h"
#include "compositor/session/reload.h"
#include "compositor/session/review.h"
#include "compositor/shell/captions.h"
#include "compositor/shell/channel.h"
#include "compositor/shell/icons.h"
#include "compositor/shell/key_list.h"
#include "compositor/shell/notifier.h"
#include "compositor/shell/supervisor.h"
#include "compositor/shell/switcher_channel.h"
#include "compositor/shell/window_menu.h"
#include "compositor/x11/x11.h"
#include "util/count.h"

static bool listen_for_clients(struct server *server)
{
	server->socket = wl_display_add_socket_auto(server->display);
	/* libwayland tries 33 names, and a build machine may run more harnesses than that. */
	snprintf(server->own_socket, sizeof(server->own_socket), "wayland-%d", (int)getpid());
	if (!server->socket && wl_display_add_socket(server->display, server->own_socket) == 0) {
		server->socket = server->own_socket;
	}
	if (!server->socket) {
		wlr_log_errno(WLR_ERROR, "Cannot make a socket in XDG_RUNTIME_DIR");
	}
	return server->socket;
}

static bool start_backend(struct server *server)
{
	return wlr_backend_start(server->backend);
}

/* In starting order: a part may use those above it. */
static const struct {
	const char *name;
	bool (*start)(struct server *server);
} parts[] = {
	{"graphics", graphics_start},
	{"relays", relay_start},
	{"socket", listen_for_clients},
	{"connections", connection_start},
	{"meter", meter_start},
	{"clamps", clamps_start},
	{"presets", presets_start},
	{"launches", launches_start},
	{"out-of-memory scores", oom_start},
	{"globals", globals_start},
	{"tearing control", tearing_start},
	{"outputs", output_start},
	{"snapshots", snapshot_start},
	{"output settings", output_settings_start},
	{"schedules", timetable_start},
	{"views", view_start},
	{"hit tests", hit_start},
	{"appearance", appearance_start},
	{"covering", cover_start},
	{"buffer edges", edges_start},
	{"content types", content_type_start},
	{"tasks", task_list_start},
	{"activation", activator_start},
	{"seat", seat_start},
	{"cursor", cursor_image_start},
	{"recovery from GPU resets", gpu_reset_start},
	{"idle protocols", idle_start},
	{"keyboard grab", keyboard_grab_start},
	{"pings", ping_start},
	{"devices", devices_start},
	{"lid", lid_start},
	{"rotation", rotation_start},
	{"media keys", media_keys_start},
	{"power key", power_button_start},
	{"shortcut inhibitors", inhibit_start},
	{"keyboard", keyboard_start},
	{"pointer", pointer_start},
	{"pointer constraints", constraint_start},
	{"touchpad gestures", touchpad_start},
	{"touchscreen", touchscreen_start},
	{"pens", pen_start},
	{"virtual keyboards", virtual_keyboard_start},
	{"virtual pointers", virtual_pointer_start},
	{"text fields", text_input_start},
	{"input methods", input_method_start},
	{"clipboard", clipboard_start},
	{"subsurfaces", subsurface_start},
	{"toplevels", toplevel_start},
	{"contents", contents_start},
	{"window tags", toplevel_tag_start},
	{"window icons", toplevel_icon_start},
	{"window drags", toplevel_drag_start},
	{"dialogs", dialog_start},
	{"decorations", decoration_start},
	{"layer shell", layer_start},
	{"output management", output_management_start},
	{"gamma control", gamma_start},
	{"output power", output_power_start},
	{"session lock", lock_start},
	{"lock screen", lock_screen_start},
	{"popups", popup_start},
	{"X11 display", x11_start},
	{"window manager", window_manager_start},
	{"toast manager", toast_manager_start},
	{"screen capture", screencopy_start},
	{"capture sources", capture_source_start},
	{"image capture", image_copy_start},
	{"clipboard control", data_control_start},
	{"window list", foreign_toplevel_start},
	{"workspace list", workspace_list_start},
	{"control socket", control_start},
	{"incidents", incident_start},
	{"commands", commands_start},
	{"decision commands", decisions_start},
	{"picture commands", pictures_start},
	{"surfaces command", surfaces_start},
	{"window command", window_command_start},
	{"notification commands", notifications_start},
	{"user commands", users_start},
	{"rotation commands", rotation_command_start},
	{"events", events_start},
	{"habits", habits_start},
	{"config", reload_start},
	{"remembered places", place_keeper_start},
	{"harness", harness_start},
	{"input commands", injector_start},
	{"captions", captions_start},
	{"window menu", window_menu_start},
	{"list of keys", key_list_start},
	{"shell's notifications", notifier_start},
	{"shell protocol", channel_start},
	{"shell's icons", icons_start},
	{"switcher", switcher_channel_start},
	{"navigation", navigator_start},
	{"back end", start_backend},
	{"config review", review_start},
	{"login", login_start},
	{"private bus", private_bus_start},
	{"accelerometer", sensor_start},
	{"shell", supervisor_start},
	{"grants", grants_start},
	{"apps", apps_start},
};

struct server *compositor_create(const struct server_options *options)
{
	struct server *server = server_create(options);
	for (size_t i = 0; server && i < COUNT(parts); i++) {
		if (!parts[i].start(server)) {
			wlr_log(WLR_ERROR, "Cannot start the %s", parts[i].name);
			server_destroy(server);
			return NULL;
		}
	}
	return server;
}

void compositor_destroy(struct server *server)
{
	server_destroy(server);
}
