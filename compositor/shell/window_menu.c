#include "compositor/shell/window_menu.h"

#include <string.h>

#include "compositor/outputs/output.h"
#include "compositor/scene/view.h"
#include "compositor/seat/ping.h"
#include "compositor/session/habits.h"
#include "fanlight-shell-v1-protocol.h"
#include "policy/frames/menu.h"
#include "policy/model/change.h"
#include "policy/overrides/adjust.h"
#include "policy/overrides/pin.h"
#include "policy/routing/touch.h"

/* As in fanlight_shell_v1.menu_state. */
struct menu_state {
	uint32_t offered, on, opacity, stored;
};

struct window_menu {
	struct server *server;
	struct wl_resource *shell;
	struct window *window; /* NULL while none is open */
	const struct display *display; /* that it is on */
	uint32_t id;
	struct menu_state told;
	struct alarm long_press;
	bool pressing; /* the alarm is set, or has rung for this press */
	struct hook hooks[6];
};

/* What is stored for its app, or else what the switch would store. */
static struct habit habit_for(const struct window *window)
{
	const struct habit *stored = habits_find(window->data);
	struct habit habit = stored ? *stored : (struct habit){0};
	offer_note_habit(window, stored ? 0 : UINT32_MAX, &habit);
	return habit;
}

static struct menu_state state_of(const struct window *window)
{
	struct menu_state state = {offer_items(window), offer_switches(window),
	                           .opacity = offer_opacity(window)};
	if ((state.offered & OFFER_ALWAYS) && habits_can_name(window->data)) {
		struct habit habit = habit_for(window);
		state.on |= habits_find(window->data) ? OFFER_ALWAYS : 0;
		state.stored = offer_habit_items(&habit);
	} else {
		state.offered &= ~OFFER_ALWAYS;
	}
	return state;
}

static void tell(struct window_menu *menu)
{
	struct menu_state state = state_of(menu->window);
	if (memcmp(&state, &menu->told, sizeof(state)) != 0) {
		menu->told = state;
		fanlight_shell_v1_send_menu_state(menu->shell, state.offered, state.on, state.opacity,
		                                  state.stored);
	}
}

static void end(void *owner, void *data)
{
	struct window_menu *menu = owner;
	if (menu->window && menu->shell) {
		fanlight_shell_v1_send_menu_ended(menu->shell);
	}
	menu->window = NULL;
}

static void open_menu(void *owner, void *data)
{
	struct window_menu *menu = owner;
	const struct server_menu *request = data;
	struct window *window = request->window;
	bool closes = request->toggles && menu->window;
	end(menu, NULL);
	if (closes || !menu->shell || !offer_items(window)) {
		return;
	}
	menu->window = window;
	menu->told = (struct menu_state){0};
	menu->display = menu_display(window, request->x, request->y);
	struct rect area = menu_area(window, request->x, request->y);
	fanlight_shell_v1_send_menu(menu->shell, ++menu->id, menu->display->name,
	                            clamp((int64_t)request->x - area.x, 0, area.width),
	                            clamp((int64_t)request->y - area.y, 0, area.height), area.width,
	                            window->display->name);
	tell(menu);
}

static void handle_long_press(struct alarm *alarm)
{
	struct window_menu *menu = wl_container_of(alarm, menu, long_press);
	const struct contact *finger = offer_long_press(menu->server->policy);
	if (finger && menu->shell && offer_items(finger->window)) {
		struct server_menu request = {finger->window, .x = finger->x, .y = finger->y};
		touch_up(menu->server->policy, finger->id);
		open_menu(menu, &request);
	}
}

static void handle_window(void *owner, void *data)
{
	struct window_menu *menu = owner;
	const struct server_change *change = data;
	if (change->window == menu->window && (change->what & CHANGE_REMOVED)) {
		end(menu, NULL);
	}
}

static void handle_settled(void *owner, void *data)
{
	struct window_menu *menu = owner;
	struct server *server = menu->server;
	if (menu->pressing != (offer_long_press(server->policy) != NULL)) {
		menu->pressing = !menu->pressing;
		clock_set_alarm(&server->clock, &menu->long_press,
		                menu->pressing ? server_now(server) + OFFER_LONG_PRESS : TIME_NEVER);
	}
	if (menu->window &&
	    (!offer_items(menu->window) || offer_is_pressed_away(server->policy, menu->display))) {
		end(menu, NULL);
	} else if (menu->window) {
		tell(menu);
	}
}

/* Only what is offered gets here, so a refusal leaves nothing to explain. */
static void act(struct window *window, enum offer_item item, uint32_t value, const char *display)
{
	struct view *view = window->data;
	const struct output *output = display ? output_find(view->server, display) : NULL;
	struct refusal refusal;
	switch (item) {
	case OFFER_PIN:
		pin_set_for_user(window, value);
		break;
	case OFFER_SECURE:
		adjust_secure(window, value, &refusal);
		break;
	case OFFER_OPACITY:
		adjust_alpha(window, clamp(value, OFFER_MIN_OPACITY, 100) * (FRACTION_ONE / 100));
		break;
	case OFFER_DISPLAY:
		if (output && output->display) {
			adjust_display(window, output->display, &refusal);
		}
		break;
	case OFFER_MINIMIZE:
		adjust_minimize(window, &refusal);
		break;
	case OFFER_MAXIMIZE:
		adjust_mode(window, value ? MODE_MAXIMIZED : MODE_NORMAL, &refusal);
		break;
	case OFFER_CLOSE:
		view_close(view);
		ping_note_input(view->server, view->surface);
		break;
	case OFFER_ALWAYS:
		break;
	}
}

/* While the switch is on, what is stored follows each change in the menu. */
static void follow_with_habit(struct window *window, enum offer_item item, bool on)
{
	struct habit habit = habit_for(window);
	if (item == OFFER_ALWAYS && !on) {
		offer_keep_habit(window, &habit);
		habits_set(window->data, &(struct habit){0});
	} else if (item == OFFER_ALWAYS || habits_find(window->data)) {
		offer_note_habit(window, item, &habit);
		habits_set(window->data, &habit);
	}
}

void window_menu_choose(struct server *server, uint32_t id, uint32_t item, uint32_t value,
                        const char *display)
{
	struct window_menu *menu = server->window_menu;
	struct window *window = menu->window;
	if (!window || id != menu->id) {
		return;
	}
	uint32_t offered = state_of(window).offered;
	if (!(item & (OFFER_PIN | OFFER_SECURE | OFFER_OPACITY | OFFER_ALWAYS))) {
		end(menu, NULL);
	}
	if ((item & offered) && !(item & (item - 1))) {
		act(window, item, value, display);
		if (offered & OFFER_ALWAYS) {
			follow_with_habit(window, item, value);
		}
	}
	server_settle(server);
}

void window_menu_set_shell(struct server *server, struct wl_resource *shell)
{
	server->window_menu->shell = shell;
	server->window_menu->window = NULL;
}

static void finish(void *part)
{
	struct window_menu *menu = part;
	clock_set_alarm(&menu->server->clock, &menu->long_press, TIME_NEVER);
}

bool window_menu_start(struct server *server)
{
	struct window_menu *menu = SERVER_ADD_PART(server, struct window_menu, finish);
	if (!menu) {
		return false;
	}
	menu->server = server;
	menu->long_press.ring = handle_long_press;
	server->window_menu = menu;
	HOOK(menu, &server->events.menu, open_menu);
	HOOK(menu, &server->events.window, handle_window);
	HOOK(menu, &server->events.settled, handle_settled);
	HOOK(menu, &server->events.summon, end);
	HOOK(menu, &server->events.display_added, end);
	HOOK(menu, &server->events.display_removed, end);
	return true;
}
