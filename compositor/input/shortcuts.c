#include "compositor/input/shortcuts.h"

#include <linux/input-event-codes.h>
#include <wlr/backend/session.h>
#include <wlr/util/log.h>

#include "compositor/config/key_match.h"
#include "compositor/config/keymap.h"
#include "compositor/input/inhibit.h"
#include "compositor/input/media_keys.h"
#include "compositor/input/overview.h"
#include "compositor/input/virtual_keyboard.h"
#include "compositor/scene/view.h"
#include "compositor/session/launcher.h"
#include "compositor/session/lock_screen.h"
#include "compositor/session/screenshot.h"
#include "policy/desktop/placement.h"
#include "policy/desktop/places.h"
#include "policy/desktop/switcher.h"
#include "policy/desktop/task.h"
#include "policy/desktop/workspace.h"
#include "policy/model/package.h"
#include "policy/overrides/pin.h"
#include "policy/routing/focus.h"
#include "policy/routing/navigation.h"
#include "policy/showing/keyguard.h"
#include "policy/showing/sensitive.h"

#define HELD_MODIFIERS (WLR_MODIFIER_CTRL | WLR_MODIFIER_ALT | WLR_MODIFIER_LOGO)

static const char terminal_command[] =
	"command -v foot >/dev/null && usual=foot; exec ${TERMINAL:-${usual:-x-terminal-emulator}}";

static void toggle(struct window *window, enum window_mode mode)
{
	placement_request(window, mode, window->placement.mode != mode);
	places_note(window, DEED_MODE);
}

static void open_menu(struct window *window)
{
	const struct view *view = window->data;
	struct server_menu menu = {window, window->frame.x, window->frame.y + view->strip,
	                           .toggles = true};
	wl_signal_emit(&view->server->events.menu, &menu);
}

static void act_on_window(struct window *window, enum action action)
{
	switch (action) {
	case ACTION_CLOSE:
		view_close(window->data);
		break;
	case ACTION_MINIMIZE:
		task_minimize(window->token);
		break;
	case ACTION_MAXIMIZE:
		toggle(window, MODE_MAXIMIZED);
		break;
	case ACTION_FULLSCREEN:
		toggle(window, MODE_FULLSCREEN);
		break;
	case ACTION_SNAP_LEFT:
		toggle(window, MODE_LEFT_HALF);
		break;
	case ACTION_SNAP_RIGHT:
		toggle(window, MODE_RIGHT_HALF);
		break;
	case ACTION_PIN:
		pin_set_for_user(window, !window_has_pin(window));
		break;
	case ACTION_MENU:
		open_menu(window);
		break;
	default:
		placement_set_mode(window, MODE_NORMAL);
		places_note(window, DEED_MODE);
	}
}

static void lock(struct server *server)
{
	focus_return_to_locker(server->policy);
	const char *obstacle = lock_screen_engage(server);
	if (obstacle) {
		wlr_log(WLR_ERROR, "Cannot lock: %s", obstacle);
	}
}

static void use_workspace(struct policy *policy, const struct key_binding *binding)
{
	struct refusal refusal;
	if (binding->action == ACTION_WORKSPACE) {
		workspace_switch(policy, binding->workspace, &refusal);
	} else if (task_current(policy)) {
		workspace_send(task_current(policy)->token, binding->workspace, &refusal);
	}
}

static bool switch_console(struct server *server, unsigned console)
{
	return server->session && wlr_session_change_vt(server->session, console);
}

static void act(struct server *server, const struct key_binding *binding)
{
	switch (binding->action) {
	case ACTION_EXEC:
		launcher_run(server, binding->command, 0);
		break;
	case ACTION_TERMINAL:
		launcher_run(server, terminal_command, 0);
		break;
	case ACTION_LAUNCHER:
		wl_signal_emit(&server->events.summon, &(enum shell_view){SHELL_VIEW_LAUNCHER});
		break;
	case ACTION_NOTIFICATIONS:
		wl_signal_emit(&server->events.summon, &(enum shell_view){SHELL_VIEW_SHADE});
		break;
	case ACTION_HELP:
		wl_signal_emit(&server->events.summon, &(enum shell_view){SHELL_VIEW_HELP});
		break;
	case ACTION_WORKSPACE:
	case ACTION_MOVE_TO_WORKSPACE:
		use_workspace(server->policy, binding);
		break;
	case ACTION_SCREENSHOT:
		screenshot_save(server);
		break;
	case ACTION_BAR:
		wl_signal_emit(&server->events.summon, &(enum shell_view){SHELL_VIEW_BAR});
		break;
	case ACTION_LOCK:
		lock(server);
		break;
	case ACTION_POWER_MENU:
		wl_signal_emit(&server->events.summon, &(enum shell_view){SHELL_VIEW_POWER});
		break;
	case ACTION_CONSOLE:
		if (!switch_console(server, binding->console)) {
			wlr_log(WLR_ERROR, "Cannot switch to console %d%s", binding->console,
			        server->session ? "" : ": this session is not on one");
		}
		break;
	case ACTION_QUIT:
		wl_display_terminate(server->display);
		break;
	case ACTION_NEXT:
	case ACTION_PREVIOUS:
		switcher_step(server->policy, binding->action == ACTION_PREVIOUS);
		break;
	case ACTION_BACK:
	case ACTION_HOME:
		navigation_ask(server->policy, binding->action == ACTION_BACK ? WAY_BACK : WAY_HOME, NULL);
		break;
	case ACTION_OVERVIEW:
		if (!overview_close(server)) {
			overview_open(server);
		}
		break;
	default:
		if (task_current(server->policy)) {
			act_on_window(task_current(server->policy), binding->action);
		}
	}
	server_settle(server);
}

/* No config and no layout can take this one away. */
static bool is_escape(struct wlr_keyboard *keyboard, uint32_t keycode)
{
	xkb_keysym_t keysym =
		xkb_state_key_get_one_sym(keyboard->xkb_state, keycode + XKB_KEYCODE_OFFSET);
	return (wlr_keyboard_get_modifiers(keyboard) & HELD_MODIFIERS) == WLR_MODIFIER_LOGO &&
	       (keysym == XKB_KEY_Escape ||
	        (keycode == KEY_ESC && !virtual_keyboard_package(keyboard)));
}

/* A key with no binding, in the middle of Alt+Tab. Returns whether it is kept from the app. */
static bool steer(struct server *server, xkb_keysym_t keysym)
{
	struct policy *policy = server->policy;
	if (keysym == XKB_KEY_Escape) {
		switcher_cancel(policy);
	} else if (policy->switcher.mode != SWITCHER_STEPPING) {
		return false;
	} else if (keysym == XKB_KEY_Left || keysym == XKB_KEY_Right) {
		switcher_step(policy, keysym == XKB_KEY_Left);
	} else if (keysym == XKB_KEY_Return || keysym == XKB_KEY_KP_Enter) {
		switcher_release(policy);
	}
	server_settle(server);
	return true;
}

/* Any other action is about the activity that the user has stepped to. */
static bool ends_steps(enum action action)
{
	return action != ACTION_NEXT && action != ACTION_PREVIOUS && action != ACTION_OVERVIEW &&
	       action != ACTION_SCREENSHOT;
}

bool shortcuts_press(struct server *server, struct wlr_keyboard *keyboard, uint32_t keycode)
{
	xkb_keycode_t key = keycode + XKB_KEYCODE_OFFSET;
	const struct config *config = server->options.config;
	const struct package *typist = virtual_keyboard_package(keyboard);
	if (typist && !package_fires_bindings(typist)) {
		return false;
	}
	unsigned console = key_match_console(&config->keys, keyboard->xkb_state, key,
	                                     wlr_keyboard_get_modifiers(keyboard));
	if (console > 0 && !server->policy->settings.locked && switch_console(server, console)) {
		return true;
	}
	if (is_escape(keyboard, keycode) && inhibit_toggle(server->seat->inhibit)) {
		return true;
	}
	if (inhibit_is_active(server->seat->inhibit)) {
		return false;
	}
	const struct key_binding *binding =
		key_match_press(&config->keys, config->single, keyboard->xkb_state, key,
	                    wlr_keyboard_get_modifiers(keyboard));
	if (binding && config_keys_is_media(binding->action)) {
		media_keys_press(server->seat->media_keys, binding->action);
		return true;
	}
	if (!binding && switcher_is_stepping(server->policy) && !keyguard_is_up(server->policy)) {
		return steer(server, xkb_state_key_get_one_sym(keyboard->xkb_state, key));
	}
	if (!binding || (keyguard_is_up(server->policy) && binding->action != ACTION_LOCK &&
	                 binding->action != ACTION_CONSOLE)) {
		return false;
	}
	/* No key of a virtual keyboard could close the menu again. */
	if (binding->action == ACTION_MENU && typist) {
		return false;
	}
	if (binding->action == ACTION_SCREENSHOT && typist &&
	    !package_holds(typist, PERMISSION_CAPTURE)) {
		return false;
	}
	if (binding->action == ACTION_BACK && !sensitive_admits(server->policy->focus, typist)) {
		return false;
	}
	if (ends_steps(binding->action)) {
		shortcuts_end_steps(server);
	}
	act(server, binding);
	shortcuts_follow_modifiers(server, keyboard);
	return true;
}

void shortcuts_end_steps(struct server *server)
{
	if (switcher_is_stepping(server->policy)) {
		switcher_release(server->policy);
		server_settle(server);
	}
}

void shortcuts_follow_modifiers(struct server *server, struct wlr_keyboard *keyboard)
{
	if (!(wlr_keyboard_get_modifiers(keyboard) & HELD_MODIFIERS)) {
		shortcuts_end_steps(server);
	}
}
