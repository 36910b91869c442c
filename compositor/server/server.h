/*
 * What all parts of the compositor share: the display, the scene, the policy and its clock.
 *
 * A part changes the policy and then calls server_settle(), which tells every part what followed
 * through the signals here. The server knows none of its parts; compositor.c starts them.
 */
#pragma once

#include <wayland-server-core.h>

#include "compositor/base/clock.h"
#include "compositor/base/hook.h"
#include "compositor/config/config.h"
#include "policy/policy.h"
#include "policy/vocabulary/refusal.h"

struct server_options {
	int width, height; /* of a nested or headless display; 0 for the back end's own */
	bool harness;
	bool shell;
	struct config *config; /* the caller's; a reload replaces what it holds */
	struct config_files config_files;
};

/* One entry of the policy's list of changes. Handlers must not change the policy. */
struct server_change {
	union {
		struct window *window;
		struct token *token;
		struct toast *toast;
		struct notification *notification;
		struct package *package;
	};
	uint32_t what; /* enum change_bit */
};

struct server_refusal {
	const struct package *package;
	const struct params *params; /* NULL for a toast */
	const struct refusal *refusal;
};

/* The user has started a program. Its processes are in the session that `pid` leads. */
struct server_launch {
	pid_t pid;
	const char *token; /* its xdg-activation token, or NULL */
	uint64_t starting_window; /* see policy/windows/starting.h */
};

/* The shell's protocol has the same numbers. */
enum shell_view {
	SHELL_VIEW_LAUNCHER,
	SHELL_VIEW_SHADE,
	SHELL_VIEW_HELP,
	SHELL_VIEW_POWER,
	SHELL_VIEW_BAR,
};

/* The user asks for a top-level window's menu, at a point of the layout. */
struct server_menu {
	struct window *window;
	double x, y;
	bool toggles; /* it only closes one that is open */
};

struct server {
	struct server_options options;
	struct policy *policy;

	struct wl_display *display;
	struct wl_event_loop *loop;
	const char *socket; /* the value for WAYLAND_DISPLAY */
	char own_socket[20]; /* holds that, if libwayland has not chosen it */
	char control_path[108];

	/* Set by graphics.c. */
	struct wlr_backend *backend; /* NULL once it has gone */
	struct wlr_session *session; /* NULL unless we drive the hardware */
	struct wlr_renderer *renderer; /* it and the allocator are replaced after a GPU reset */
	struct wlr_allocator *allocator;
	struct wlr_compositor *compositor;
	struct wlr_tearing_control_manager_v1 *tearing_hints;
	struct wlr_output_layout *layout;
	struct wlr_scene *scene;
	struct {
		struct wlr_scene_tree *background, *windows, *drag_icon;
		struct wlr_scene_tree *covered; /* never shown; see scene/cover.h */
		int changes; /* to windows, in the series that is under way */
	} trees;

	/* Set by the parts that own them. */
	struct wl_list outputs; /* output.link */
	struct {
		const char *name; /* NULL for the back end's own */
		bool private;
	} plugging; /* the harness sets it while it plugs an output in */
	struct seat *seat;
	struct constraints *constraints;
	struct idle *idle;
	struct rotation *rotation;
	struct snapshots *snapshots;
	struct timetable *timetable;
	struct activator *activator;
	struct wl_client *shell_client; /* NULL while there is none */
	struct {
		const char *display; /* the value for DISPLAY; NULL or empty if there is none */
		struct wl_client *client; /* Xwayland, while it runs */
	} x11;
	struct captions *captions;
	struct window_menu *window_menu;
	struct habits *habits;
	struct icons *icons;
	struct control *control;
	struct incidents *incidents;
	struct catalog *catalog; /* the installed manifests */
	struct launches *launches;
	struct grants *grants; /* NULL under --harness */
	bool is_login; /* it is the machine's desktop: not nested, headless or under the harness */
	bool denials_lost; /* the grants file could not be read, so nothing is granted in advance */
	struct wlr_xdg_shell *xdg_shell;
	struct wlr_xdg_output_manager_v1 *xdg_outputs;
	struct wlr_content_type_manager_v1 *content_types;
	struct wlr_security_context_manager_v1 *security_contexts;

	struct {
		struct wl_signal window, token, toast, package; /* struct server_change */
		struct wl_signal notification; /* struct server_change */
		struct wl_signal importance; /* struct package; `package` is for its other changes */
		struct wl_signal permissions; /* as `settled`, if a package or the user has changed */
		struct wl_signal settled; /* after the changes; handlers may change the policy again */
		struct wl_signal title; /* struct window */
		struct wl_signal popup; /* an xdg popup has been mapped or unmapped */
		struct wl_signal task, task_removed; /* struct view; see scene/task_list.h */
		struct wl_signal launch; /* struct server_launch */
		struct wl_signal launch_ended; /* the first process of some launch has exited */
		struct wl_signal summon; /* enum shell_view, which the user asks for */
		struct wl_signal menu; /* struct server_menu */
		struct wl_signal config; /* it has been reloaded; the struct config from before */
		struct wl_signal refusal; /* struct server_refusal */
		struct wl_signal display_added, display_removed; /* struct display */
		struct wl_signal display_power; /* struct display, which has gone off or come on */
		struct wl_signal keyguard; /* it has changed, and the seat has followed the windows */
		struct wl_signal user; /* the current one has changed, and a settle follows */
		struct wl_signal new_output; /* struct wlr_output */
		struct wl_signal output_lit; /* struct output, which shows our picture again */
		struct wl_signal console; /* the user has come back from another one */
		struct wl_signal new_input; /* struct wlr_input_device */
		struct wl_signal typing; /* struct wl_client; see connection_note_typing() */
		struct wl_signal request; /* struct wl_protocol_logger_message, about to be served */
		struct wl_signal commit; /* struct wlr_surface, before the scene and its role follow */
		struct wl_signal render; /* the scene is about to be drawn */
	} events;

	struct clock clock;
	struct alarm deadline; /* the policy's */
	bool settling, unsettled, permissions_changed;
	struct wl_list parts;
};

/* It has no parts yet. NULL on failure. */
struct server *server_create(const struct server_options *options);

/* Disconnects the clients, stops the back end, and frees the parts, the last one first. */
void server_destroy(struct server *server);

/*
 * Returns a zeroed `type`, which has `hooks`, or NULL. It lasts as long as the server, which then
 * unhooks it, calls `finish` unless that is NULL, and frees it.
 */
#define SERVER_ADD_PART(server, type, finish) \
	((type *)server_add_part(server, sizeof(type), offsetof(type, hooks), \
	                         HOOK_COUNT((type *)NULL), finish))
void *server_add_part(struct server *server, size_t size, size_t hooks_offset, size_t hook_count,
                      void (*finish)(void *part));

/* Reports what has changed in the policy. Called from a handler, it runs after that handler. */
void server_settle(struct server *server);

/* Makes this the current user, and settles. */
void server_switch_user(struct server *server, const struct user *user);

void server_report_refusal(struct server *server, const struct package *package,
                           const struct params *params, const struct refusal *refusal);

static inline int64_t server_now(const struct server *server)
{
	return clock_now(&server->clock);
}
