#include "tests/fuzz/vocabulary.h"

#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "alpha-modifier-v1-client-protocol.h"
#include "content-type-v1-client-protocol.h"
#include "cursor-shape-v1-client-protocol.h"
#include "ext-foreign-toplevel-list-v1-client-protocol.h"
#include "ext-idle-notify-v1-client-protocol.h"
#include "ext-image-capture-source-v1-client-protocol.h"
#include "ext-image-copy-capture-v1-client-protocol.h"
#include "ext-session-lock-v1-client-protocol.h"
#include "ext-workspace-v1-client-protocol.h"
#include "fanlight-shell-keys-v1-client-protocol.h"
#include "fanlight-shell-notifications-v1-client-protocol.h"
#include "fanlight-shell-switcher-v1-client-protocol.h"
#include "fanlight-shell-v1-client-protocol.h"
#include "fanlight-toast-v1-client-protocol.h"
#include "fanlight-window-v1-client-protocol.h"
#include "fractional-scale-v1-client-protocol.h"
#include "idle-inhibit-unstable-v1-client-protocol.h"
#include "input-method-unstable-v2-client-protocol.h"
#include "keyboard-shortcuts-inhibit-unstable-v1-client-protocol.h"
#include "pointer-constraints-unstable-v1-client-protocol.h"
#include "pointer-gestures-unstable-v1-client-protocol.h"
#include "policy/state/package.h"
#include "presentation-time-client-protocol.h"
#include "primary-selection-unstable-v1-client-protocol.h"
#include "relative-pointer-unstable-v1-client-protocol.h"
#include "security-context-v1-client-protocol.h"
#include "single-pixel-buffer-v1-client-protocol.h"
#include "tablet-v2-client-protocol.h"
#include "tearing-control-v1-client-protocol.h"
#include "text-input-unstable-v3-client-protocol.h"
#include "viewporter-client-protocol.h"
#include "virtual-keyboard-unstable-v1-client-protocol.h"
#include "wlr-data-control-unstable-v1-client-protocol.h"
#include "wlr-foreign-toplevel-management-unstable-v1-client-protocol.h"
#include "wlr-gamma-control-unstable-v1-client-protocol.h"
#include "wlr-layer-shell-unstable-v1-client-protocol.h"
#include "wlr-output-management-unstable-v1-client-protocol.h"
#include "wlr-output-power-management-unstable-v1-client-protocol.h"
#include "wlr-screencopy-unstable-v1-client-protocol.h"
#include "wlr-virtual-pointer-unstable-v1-client-protocol.h"
#include "xdg-activation-v1-client-protocol.h"
#include "xdg-decoration-unstable-v1-client-protocol.h"
#include "xdg-dialog-v1-client-protocol.h"
#include "xdg-foreign-unstable-v1-client-protocol.h"
#include "xdg-foreign-unstable-v2-client-protocol.h"
#include "xdg-output-unstable-v1-client-protocol.h"
#include "xdg-shell-client-protocol.h"
#include "xdg-toplevel-drag-v1-client-protocol.h"
#include "xdg-toplevel-icon-v1-client-protocol.h"
#include "xdg-toplevel-tag-v1-client-protocol.h"

/* KDE's server-decoration, which wlroots serves and nothing else of ours needs the XML of. */
static const struct wl_interface *no_types[1];
static const struct wl_message kde_requests[] = {{"release", "", no_types},
                                                 {"request_mode", "u", no_types}};
static const struct wl_message kde_mode = {"mode", "u", no_types};
static const struct wl_interface kde_decoration = {
	"org_kde_kwin_server_decoration", 1, 2, kde_requests, 1, &kde_mode};
static const struct wl_interface *kde_create_types[] = {&kde_decoration, &wl_surface_interface};
static const struct wl_message kde_create = {"create", "no", kde_create_types};
static const struct wl_interface kde_decoration_manager = {
	"org_kde_kwin_server_decoration_manager", 1, 1, &kde_create, 1, &kde_mode};

static const struct wl_interface *const globals[] = {
	&ext_foreign_toplevel_image_capture_source_manager_v1_interface,
	&ext_foreign_toplevel_list_v1_interface,
	&ext_idle_notifier_v1_interface,
	&ext_image_copy_capture_manager_v1_interface,
	&ext_output_image_capture_source_manager_v1_interface,
	&ext_session_lock_manager_v1_interface,
	&ext_workspace_manager_v1_interface,
	&fanlight_shell_keys_v1_interface,
	&fanlight_shell_notifications_v1_interface,
	&fanlight_shell_switcher_v1_interface,
	&fanlight_shell_v1_interface,
	&fanlight_toast_manager_v1_interface,
	&fanlight_window_manager_v1_interface,
	&kde_decoration_manager,
	&wl_compositor_interface,
	&wl_data_device_manager_interface,
	&wl_output_interface,
	&wl_seat_interface,
	&wl_shm_interface,
	&wl_subcompositor_interface,
	&wp_alpha_modifier_v1_interface,
	&wp_content_type_manager_v1_interface,
	&wp_cursor_shape_manager_v1_interface,
	&wp_fractional_scale_manager_v1_interface,
	&wp_presentation_interface,
	&wp_security_context_manager_v1_interface,
	&wp_single_pixel_buffer_manager_v1_interface,
	&wp_tearing_control_manager_v1_interface,
	&wp_viewporter_interface,
	&xdg_activation_v1_interface,
	&xdg_toplevel_drag_manager_v1_interface,
	&xdg_toplevel_icon_manager_v1_interface,
	&xdg_toplevel_tag_manager_v1_interface,
	&xdg_wm_base_interface,
	&xdg_wm_dialog_v1_interface,
	&zwlr_data_control_manager_v1_interface,
	&zwlr_foreign_toplevel_manager_v1_interface,
	&zwlr_gamma_control_manager_v1_interface,
	&zwlr_layer_shell_v1_interface,
	&zwlr_output_manager_v1_interface,
	&zwlr_output_power_manager_v1_interface,
	&zwlr_screencopy_manager_v1_interface,
	&zwlr_virtual_pointer_manager_v1_interface,
	&zwp_idle_inhibit_manager_v1_interface,
	&zwp_input_method_manager_v2_interface,
	&zwp_keyboard_shortcuts_inhibit_manager_v1_interface,
	&zwp_pointer_constraints_v1_interface,
	&zwp_pointer_gestures_v1_interface,
	&zwp_primary_selection_device_manager_v1_interface,
	&zwp_relative_pointer_manager_v1_interface,
	&zwp_tablet_manager_v2_interface,
	&zwp_text_input_manager_v3_interface,
	&zwp_virtual_keyboard_manager_v1_interface,
	&zxdg_decoration_manager_v1_interface,
	&zxdg_exporter_v1_interface,
	&zxdg_exporter_v2_interface,
	&zxdg_importer_v1_interface,
	&zxdg_importer_v2_interface,
	&zxdg_output_manager_v1_interface,
};

const struct wl_interface *vocabulary_global(const char *name)
{
	for (size_t i = 0; i < COUNT(globals); i++) {
		if (strcmp(name, globals[i]->name) == 0) {
			return globals[i];
		}
	}
	return NULL;
}

int32_t vocabulary_number(struct dice *dice)
{
	static const int32_t edges[] = {-1,    -2,      272,      2000,      5000,
	                                65536, 1000000, -1000000, INT32_MAX, INT32_MIN};
	static const int32_t types[] = {1,    2,    3,    4,    1000, 1001, 1003,
	                                2000, 2005, 2011, 2013, 2019, 2037, 2038};
	switch (dice_roll(dice, 8)) {
	case 3:
	case 4:
		return (int32_t)dice_roll(dice, 256);
	case 5:
		return DICE_PICK(dice, edges);
	case 6:
		return DICE_PICK(dice, types);
	case 7: {
		uint32_t first = 1U << dice_roll(dice, 32);
		return (int32_t)(first | 1U << dice_roll(dice, 32));
	}
	default:
		return (int32_t)dice_roll(dice, 5);
	}
}

const char *vocabulary_string(struct dice *dice)
{
	static char long_text[3000];
	static const char *const strings[] = {
		"text/plain", "", "HEADLESS-1", "HEADLESS-2", "\xff\xc0<b>\x1b[2J%n\n", long_text,
	};
	memset(long_text, 'x', sizeof(long_text) - 1);
	return DICE_PICK(dice, strings);
}

const char *vocabulary_package(struct dice *dice)
{
	static char too_long[LIMIT_PACKAGE_NAME + 2];
	static const char *const names[] = {
		"p1",     "p2",   "p1",          "p2",        "p3",     "",
		"a]\n[b", "\xff", SHELL_PACKAGE, X11_PACKAGE, too_long, too_long + 1,
	};
	memset(too_long, 'p', sizeof(too_long) - 1);
	return DICE_PICK(dice, names);
}

bool vocabulary_harmless_words(char *words, size_t size, const struct wl_interface *interface,
                               int opcode, struct dice *dice)
{
	const pid_t pids[] = {getpid(), 0, -1, INT32_MAX, INT32_MIN};
	if (interface == &fanlight_shell_v1_interface && opcode == FANLIGHT_SHELL_V1_LAUNCH) {
		return snprintf(words, size, "true,?") > 0;
	}
	return interface == &fanlight_shell_notifications_v1_interface &&
	       opcode == FANLIGHT_SHELL_NOTIFICATIONS_V1_SET_SENDER &&
	       snprintf(words, size, "%d", (int)DICE_PICK(dice, pids)) > 0;
}

#define PARAMS(type) \
	TOPLEVEL "fanlight_window_manager_v1.get_window fanlight_window_v1.set_type:" type " " \
			 "fanlight_window_v1.set_token:t fanlight_window_v1.set_flags " \
			 "fanlight_window_v1.set_gravity "
#define LASTING \
	"fanlight_window_manager_v1.create_window fanlight_window_v1.set_surface " \
	"fanlight_window_v1.set_flags "
#define ICON \
	BUFFER_OF("60,60,240") \
	"xdg_toplevel_icon_manager_v1.create_icon xdg_toplevel_icon_v1.set_name " \
	"xdg_toplevel_icon_v1.add_buffer xdg_toplevel_icon_manager_v1.set_icon wl_surface.commit"
#define IMAGE_COPY \
	"ext_image_copy_capture_manager_v1.create_session:,1 wl_shm.create_pool:1048576 " \
	"wl_shm_pool.create_buffer:0,320,240,1280,1 ext_image_copy_capture_session_v1.create_frame " \
	"ext_image_copy_capture_frame_v1.attach_buffer ext_image_copy_capture_frame_v1.capture"
#define SMALL "fanlight_window_v1.set_size:80,40 "

/* A protocol error costs an actor all that it has built, so a script names what it builds on. */
static const char *const scripts[] = {
	TOPLEVEL SHOW,
	TOPLEVEL OPAQUE SHOW,
	TOPLEVEL "xdg_toplevel.set_maximized " OPAQUE SHOW,
	"xdg_toplevel " TOPLEVEL "xdg_toplevel.set_parent:p " SHOW,
	TOPLEVEL
	"xdg_toplevel.set_fullscreen:? zxdg_decoration_manager_v1.get_toplevel_decoration " SHOW,
	"fanlight_window_manager_v1.start_activity | " PARAMS("1") SHOW,
	"fanlight_window_manager_v1.create_token:2011 | " PARAMS("2011") SMALL SHOW,
	PARAMS("2038") SMALL SHOW,
	PARAMS("1000") SMALL SHOW,
	PARAMS("?") SHOW,
	TOPLEVEL LASTING "fanlight_window_v1.set_pinned " SHOW,
	"fanlight_window_v1 " TOPLEVEL LASTING
	"fanlight_window_v1.set_parent:p fanlight_window_v1.set_type "
	"fanlight_window_v1.set_asks_permission " SHOW,
	"fanlight_window_v1.set_type fanlight_window_v1.apply",
	"fanlight_toast_manager_v1.create_toast fanlight_toast_v1.set_key:k "
	"fanlight_toast_v1.enqueue:?,1",
	"fanlight_toast_manager_v1.create_toast fanlight_toast_v1.enqueue:-,0 | " PARAMS("2005") SHOW,
	"fanlight_toast_manager_v1.create_toast fanlight_toast_v1.enqueue:hello,1",
	"xdg_popup " POPUP("?") SHOW,
	"xdg_toplevel " POPUP("p") SHOW,
	"xdg_toplevel " POPUP("p") "xdg_popup.grab:,s " SHOW,
	"zwlr_layer_surface_v1 " POPUP("-") "zwlr_layer_surface_v1.get_popup " SHOW,
	LAYER "zwlr_layer_surface_v1.set_anchor:13 zwlr_layer_surface_v1.set_exclusive_zone " SHOW,
	LAYER
	"zwlr_layer_surface_v1.set_anchor:14 zwlr_layer_surface_v1.set_keyboard_interactivity:2 " SHOW,
	LOCK,
	"ext_session_lock_v1.unlock_and_destroy",
	"wl_surface " SURFACE "wl_subcompositor.get_subsurface:,p " DRAW "?wl_surface.commit",
	"wl_seat.get_pointer wl_seat.get_touch wl_seat.get_keyboard "
	"wl_data_device_manager.get_data_device",
	"?wl_surface.commit",
	"?wl_surface.attach:-,0,0 ?wl_surface.commit",
	DRAW,
	"?xdg_toplevel.move:,s",
	"?xdg_toplevel.resize:,s,10",
	"?xdg_toplevel.show_window_menu:,s",
	"?xdg_toplevel.destroy",
	"wl_data_device_manager.create_data_source wl_data_source.offer " SURFACE
	"wl_data_device.start_drag:?,?,,s " DRAW,
	"wl_data_device_manager.create_data_source wl_data_source.offer "
	"wl_data_device.set_selection:,s",
	"zwp_text_input_manager_v3.get_text_input | zwp_text_input_v3.enable "
	"zwp_text_input_v3.set_cursor_rectangle zwp_text_input_v3.commit",
	"zwp_input_method_manager_v2.get_input_method zwp_input_method_v2.grab_keyboard " SURFACE
	"zwp_input_method_v2.get_input_popup_surface " DRAW,
	"zwp_virtual_keyboard_manager_v1.create_virtual_keyboard zwp_virtual_keyboard_v1.keymap:1,200",
	"zwp_keyboard_shortcuts_inhibit_manager_v1.inhibit_shortcuts",
	"zwp_tablet_manager_v2.get_tablet_seat",
	"zwlr_virtual_pointer_manager_v1.create_virtual_pointer",
	"zwlr_screencopy_manager_v1.capture_output | "
	"wl_shm.create_pool:1048576 wl_shm_pool.create_buffer:0,320,240,1280,1 "
	"zwlr_screencopy_frame_v1.copy",
	"ext_output_image_capture_source_manager_v1.create_source " IMAGE_COPY,
	TOPLEVEL SHOW
	"ext_foreign_toplevel_list_v1 | "
	"ext_foreign_toplevel_image_capture_source_manager_v1.create_source:? " IMAGE_COPY,
	"zwp_pointer_constraints_v1.confine_pointer:?,,-,2 wl_surface.commit",
	"wp_viewporter.get_viewport:? wp_viewport.set_destination wl_surface.commit",
	"xdg_wm_dialog_v1.get_xdg_dialog xdg_dialog_v1.set_modal",
	"zwlr_foreign_toplevel_manager_v1 | ?zwlr_foreign_toplevel_handle_v1.activate",
	"ext_workspace_manager_v1 | ?ext_workspace_handle_v1.activate ext_workspace_manager_v1.commit",
	"ext_foreign_toplevel_list_v1 | ?ext_foreign_toplevel_handle_v1.destroy",
	"wp_alpha_modifier_v1.get_surface wp_alpha_modifier_surface_v1.set_multiplier "
	"wl_surface.commit",
	"wp_content_type_manager_v1.get_surface_content_type wp_content_type_v1.set_content_type "
	"wl_surface.commit",
	"xdg_toplevel_tag_manager_v1.set_toplevel_tag:?,?",
	"xdg_toplevel " ICON,
	"wl_data_device_manager.create_data_source xdg_toplevel_drag_manager_v1.get_xdg_toplevel_drag "
	"wl_data_device.start_drag:,?,-,s " TOPLEVEL "xdg_toplevel_drag_v1.attach " SHOW,
	"xdg_toplevel zxdg_exporter_v2.export_toplevel",
	"zxdg_importer_v2.import_toplevel:t zxdg_imported_v2.set_parent_of",
	"xdg_toplevel zxdg_exporter_v1.export | zxdg_importer_v1.import:t " TOPLEVEL
	"zxdg_imported_v1.set_parent_of " SHOW,
	"xdg_activation_v1.get_activation_token xdg_activation_token_v1.set_surface:? "
	"xdg_activation_token_v1.commit | xdg_activation_v1.activate:t,?",
	"zwp_primary_selection_device_manager_v1.get_device "
	"zwp_primary_selection_device_manager_v1.create_source zwp_primary_selection_source_v1.offer "
	"zwp_primary_selection_device_v1.set_selection:,s",
	"zwlr_data_control_manager_v1.get_data_device zwlr_data_control_manager_v1.create_data_source "
	"zwlr_data_control_source_v1.offer zwlr_data_control_device_v1.set_selection",
	"wp_single_pixel_buffer_manager_v1.create_u32_rgba_buffer wl_surface.attach:,0,0 "
	"wl_surface.commit",
	TOPLEVEL "zxdg_decoration_manager_v1.get_toplevel_decoration "
			 "zxdg_toplevel_decoration_v1.set_mode:2 " SHOW,
	CONFIGURE("enable_head zwlr_output_configuration_head_v1.set_custom_mode:w,h,0 "
              "zwlr_output_configuration_head_v1.set_transform "),
	CONFIGURE("enable_head zwlr_output_configuration_head_v1.set_position "
              "zwlr_output_configuration_head_v1.set_scale "),
	CONFIGURE("disable_head "),
};

const char *vocabulary_script(struct dice *dice)
{
	return DICE_PICK(dice, scripts);
}

#define SHELL "fanlight_shell_v1."
#define NOTES "fanlight_shell_notifications_v1."
#define SWITCHER "fanlight_shell_switcher_v1."

const char *vocabulary_shell_script(struct dice *dice)
{
	static const char *const moves[] = {
		SHELL "activate:a",
		SHELL "minimize:a",
		SHELL "close:a",
		SHELL "close_window:t",
		SHELL "switch_workspace:?",
		SHELL "navigate:?,HEADLESS-1",
		"fanlight_shell_keys_v1.list",
		SHELL "open_menu:a,?,?",
		SHELL "choose:m,?,?,?",
		SHELL "open_menu:a,?,? | " SHELL "choose:m,2,1,- " SHELL "choose:m,8,1,- " SHELL
			  "choose:m,?,?,?",
		SHELL "answer:q,?",
		SHELL "wait:n",
		SHELL "next_icon",
		SWITCHER "open:? " PARAMS("2041") SHOW " | " SWITCHER "add_preview:a,0,0,40,40 " SWITCHER
											   "add_preview:0,?,?,?,? " SWITCHER
											   "set_previews:t wl_surface.commit",
		SWITCHER "move:? " SWITCHER "pick:0",
		SWITCHER "close:a " SWITCHER "dismiss",
		SHELL "stop_capture:P",
		SHELL "kill:n",
		SHELL "set_permission:P,?,?",
		SHELL "set_suspended:P,?",
		NOTES "set_sender:-1 " NOTES "set_picture:? " NOTES "post:1,0,hello,?,?,?,?,? " NOTES
			  "next",
		NOTES "add_action:k,? " NOTES "post:1,7,?,?,?,?,?,? | " NOTES "invoke:7,k",
		NOTES "post:1,7,?,?,1,-1,?,? | " NOTES "withdraw:2,7",
		NOTES "set_quiet:? " NOTES "dismiss:7 " NOTES "clear_toasts:P " NOTES "clear:P",
		"fanlight_window_manager_v1.start_activity | " PARAMS("3") SHELL "launch:true,t " SHOW,
		PARAMS("1000") SMALL SHOW, /* a caption, after the event with its token */
		PARAMS("2005") SMALL SHOW,
		PARAMS("2004") SHOW,
		PARAMS("2008") SMALL "fanlight_window_v1.set_hide_overlays:1 " SHOW,
		"?xdg_toplevel.set_maximized",
		"?xdg_toplevel.set_minimized",
		"?xdg_toplevel.move:,s",
		"?xdg_toplevel.resize:,s,10",
		"wl_seat.get_pointer wl_seat.get_touch",
	};
	return DICE_PICK(dice, moves);
}

const char *vocabulary_cue(struct dice *dice)
{
	static const char *const cues[] = {
		"wl_seat.get_pointer wl_seat.get_keyboard " TOPLEVEL SHOW,
		TOPLEVEL "zxdg_decoration_manager_v1.get_toplevel_decoration "
				 "zxdg_toplevel_decoration_v1.set_mode:2 " SHOW,
		"?xdg_toplevel.set_title ?xdg_toplevel.set_app_id",
		"xdg_toplevel " ICON,
		"fanlight_window_manager_v1.request_permission",
		"fanlight_toast_manager_v1.create_toast fanlight_toast_v1.enqueue:?,0",
	};
	return DICE_PICK(dice, cues);
}
