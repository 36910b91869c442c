#include "compositor/input/shortcuts.h"

#include <wlr/backend/session.h>
#include <wlr/util/log.h>

#include "compositor/config/keymap.h"
#include "compositor/scene/view.h"
#include "compositor/session/launcher.h"
#include "compositor/session/lock_screen.h"
#include "policy/desktop/placement.h"
#include "policy/desktop/task.h"
#include "policy/routing/focus.h"
#include "policy/showing/keyguard.h"

#define HELD_MODIFIERS (WLR_MODIFIER_CTRL | WLR_MODIFIER_ALT | WLR_MODIFIER_LOGO)

static const char terminal_command[] =
	"command -v foot >/dev/null && usual=foot; exec ${TERMINAL:-${usual:-x-terminal-emulator}}";

static void toggle(struct window *window, enum window_mode mode)
{
	placement_request(window, mode, window->placement.mode != mode);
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
	default:
		placement_set_mode(window, MODE_NORMAL);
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
		wl_signal_emit(&server->events.launcher, NULL);
		break;
	case ACTION_LOCK:
		lock(server);
		break;
	case ACTION_QUIT:
		wl_display_terminate(server->display);
		break;
	case ACTION_NEXT:
	case ACTION_PREVIOUS:
		task_cycle(server->policy, binding->action == ACTION_PREVIOUS);
		break;
	default:
		if (task_current(server->policy)) {
			act_on_window(task_current(server->policy), binding->action);
		}
	}
	server_settle(server);
}

/* By the unshifted key, in the active layout or else the first: Super+Q works in Greek. */
static const struct key_binding *find_binding(struct server *server, struct wlr_keyboard *keyboard,
                                              xkb_keycode_t key)
{
	const struct config *config = server->options.config;
	uint32_t modifiers =
		wlr_keyboard_get_modifiers(keyboard) & (HELD_MODIFIERS | WLR_MODIFIER_SHIFT);
	xkb_layout_index_t layouts[] = {xkb_state_key_get_layout(keyboard->xkb_state, key), 0};
	const struct key_binding *binding = NULL;
	for (size_t i = 0; !binding && i < 2; i++) {
		const xkb_keysym_t *keysyms = NULL;
		if (xkb_keymap_key_get_syms_by_level(keyboard->keymap, key, layouts[i], 0, &keysyms) == 1) {
			binding = config_keys_find(&config->keys, config->single, modifiers,
			                           xkb_keysym_to_lower(keysyms[0]));
		}
	}
	return binding;
}

static bool switch_console(struct wlr_session *session, xkb_keysym_t keysym)
{
	return session && keysym >= XKB_KEY_XF86Switch_VT_1 && keysym <= XKB_KEY_XF86Switch_VT_12 &&
	       wlr_session_change_vt(session, keysym - XKB_KEY_XF86Switch_VT_1 + 1);
}

bool shortcuts_press(struct server *server, struct wlr_keyboard *keyboard, uint32_t keycode)
{
	xkb_keycode_t key = keycode + XKB_KEYCODE_OFFSET;
	if (switch_console(server->session, xkb_state_key_get_one_sym(keyboard->xkb_state, key))) {
		return true;
	}
	const struct key_binding *binding = find_binding(server, keyboard, key);
	if (!binding || (keyguard_is_up(server->policy) && binding->action != ACTION_LOCK)) {
		return false;
	}
	act(server, binding);
	shortcuts_follow_modifiers(server, keyboard);
	return true;
}

void shortcuts_follow_modifiers(struct server *server, struct wlr_keyboard *keyboard)
{
	if (!(wlr_keyboard_get_modifiers(keyboard) & HELD_MODIFIERS)) {
		task_end_cycle(server->policy);
	}
}
