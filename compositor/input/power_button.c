#include "compositor/input/power_button.h"

#include <wlr/util/log.h>

#include "compositor/config/key_match.h"
#include "compositor/input/media_keys.h"
#include "compositor/seat/idle.h"
#include "compositor/session/lock_screen.h"
#include "policy/routing/focus.h"
#include "policy/showing/power_key.h"
#include "policy/windows/locking.h"

struct power_button {
	struct server *server;
	uint32_t keycode; /* of the last press */
	struct alarm long_press;
	struct hook hooks[1];
};

static void handle_long_press(struct alarm *alarm)
{
	struct power_button *button = wl_container_of(alarm, button, long_press);
	if (power_key_hold(button->server->policy)) {
		wl_signal_emit(&button->server->events.summon, &(enum shell_view){SHELL_VIEW_POWER});
	}
}

bool power_button_press(struct power_button *button, struct wlr_keyboard *keyboard,
                        uint32_t keycode)
{
	struct server *server = button->server;
	const struct config *config = server->options.config;
	const struct key_binding *binding =
		key_match_press(&config->keys, config->single, keyboard->xkb_state,
	                    keycode + XKB_KEYCODE_OFFSET, wlr_keyboard_get_modifiers(keyboard));
	if (binding && config_keys_is_media(binding->action) && power_key_bars_input(server->policy)) {
		media_keys_press(server->seat->media_keys, binding->action);
		return true;
	}
	if (!binding || binding->action != ACTION_POWER) {
		return false;
	}
	int64_t now = server_now(server);
	button->keycode = keycode;
	power_key_press(server->policy, now);
	idle_note_input(server);
	clock_set_alarm(&server->clock, &button->long_press, now + POWER_KEY_LONG_MS);
	server_settle(server);
	return true;
}

void power_button_release(struct power_button *button, uint32_t keycode)
{
	struct server *server = button->server;
	if (keycode != button->keycode || !power_key_release(server->policy)) {
		return;
	}
	focus_return_to_locker(server->policy);
	/* The next press may come before the locker is up. */
	locking_draw_curtain(server->policy);
	const char *obstacle = lock_screen_engage(server);
	if (obstacle) {
		wlr_log(WLR_ERROR, "Cannot lock for the power key: %s", obstacle);
	}
	server_settle(server);
}

static void handle_config(void *owner, void *old)
{
	const struct server *server = ((struct power_button *)owner)->server;
	const struct key_binding *binding;
	wl_array_for_each (binding, &server->options.config->keys.bindings) {
		if (binding->action == ACTION_POWER) {
			return;
		}
	}
	power_key_forget(server->policy);
}

static void finish(void *part)
{
	struct power_button *button = part;
	clock_set_alarm(&button->server->clock, &button->long_press, TIME_NEVER);
}

bool power_button_start(struct server *server)
{
	struct power_button *button = SERVER_ADD_PART(server, struct power_button, finish);
	if (button) {
		button->server = server;
		button->long_press.ring = handle_long_press;
		server->seat->power_button = button;
		HOOK(button, &server->events.config, handle_config);
	}
	return button;
}
