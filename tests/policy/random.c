/*
 * Seeded sequences of operations on a few clients, packages, tokens and displays, so that they
 * collide. settle() does the checking. To cover a new operation, add a row to `operations`.
 */
#include <limits.h>
#include <stdio.h>
#include <string.h>

#include "policy/desktop/activation.h"
#include "policy/desktop/switcher.h"
#include "policy/desktop/task.h"
#include "policy/desktop/workspace.h"
#include "policy/routing/navigation.h"
#include "policy/routing/response.h"
#include "policy/showing/input_method.h"
#include "policy/showing/power.h"
#include "policy/windows/locking.h"
#include "policy/windows/starting.h"
#include "tests/policy/random_rules.h"
#include "tests/policy/replug.h"
#include "tests/policy/rules.h"
#include "tests/policy/scenario.h"

enum {
	SEEDS = 20,
	STEPS = 3000,
};

#define PICK(...) ((const int[]){__VA_ARGS__})[random_below(COUNT(((const int[]){__VA_ARGS__})))]

static const char *const package_names[] = {"org.example.app", "org.example.floater",
                                            "org.example.shell"};
static const char *const display_names[] = {"first", "second", "third"};
static struct client *clients[5];
static char old_token[TOKEN_LENGTH + 1]; /* may have ended by now */
static struct {
	uint64_t ids[STEPS];
	size_t count;
} dragged; /* the windows that the user has taken hold of */

static bool one_in(uint32_t count)
{
	return random_below(count) == 0;
}

/* NULL if the list is empty. */
#define any_of(head, type, member) ((type *)any_item(head, offsetof(type, member)))

static void *any_item(struct list *head, size_t offset)
{
	char *chosen = NULL;
	uint32_t seen = 0;
	for (struct list *link = head->next; link != head; link = link->next) {
		chosen = one_in(++seen) ? (char *)link - offset : chosen;
	}
	return chosen;
}

static struct client *any_client(void)
{
	uint32_t slot = random_below(COUNT(clients));
	if (!clients[slot]) {
		clients[slot] = client_connect(world.policy, package_names[slot % 3], one_in(10));
	}
	return clients[slot];
}

static struct window *any_window(void)
{
	return any_of(&world.policy->stack, struct window, stack_link);
}

static struct display *display_named(const char *name)
{
	list_each (display, &world.policy->displays, struct display, link) {
		if (strcmp(display->name, name) == 0) {
			return display;
		}
	}
	return NULL;
}

static struct token *any_owned_token(void)
{
	return any_of(&any_client()->tokens, struct token, owner_link);
}

/* Mostly of the kind that the type needs. */
static const char *token_for(uint32_t type)
{
	const struct toast *toast = toast_showing(world.policy);
	const struct window *window = any_window();
	const struct token *token = any_owned_token();
	if (type == TOAST || one_in(10)) {
		token = toast ? toast->token : NULL;
	} else if (type_class(type) == CLASS_SUB_WINDOW || one_in(10)) {
		token = window ? window->handle : NULL;
	}
	if (token && one_in(10)) {
		memcpy(old_token, token->text, sizeof old_token);
	}
	return token && !one_in(10) ? token->text : old_token;
}

static int any_offset(void)
{
	return one_in(20) ? PICK(INT_MIN, INT_MAX) : PICK(0, 0, 0, 10, -30, 200, 900);
}

static int any_size(void)
{
	return PICK(MATCH_PARENT, WRAP_CONTENT, WRAP_CONTENT, 0, 1, 200, 400, 400, 2000, INT_MAX);
}

static uint32_t any_bits(void)
{
	uint32_t mask = random_below(UINT32_MAX);
	return mask & random_below(UINT32_MAX);
}

static struct params any_params(uint32_t type)
{
	struct params params = PARAMS_DEFAULT;
	params.type = type;
	params.flags = any_bits();
	params.gravity =
		one_in(2) ? any_bits() : (uint32_t)PICK(0, TOP_LEFT, BOTTOM_RIGHT, GRAVITY_BOTTOM, 0x66);
	params.width = any_size();
	params.height = any_size();
	params.x = any_offset();
	params.y = any_offset();
	params.horizontal_margin = any_offset();
	params.vertical_margin = PICK(0, 0, FRACTION_ONE / 3, INT_MIN);
	params.rtl = one_in(4);
	params.alpha = PICK(FRACTION_ONE, FRACTION_ONE, FRACTION_ONE / 2, 0);
	params.soft_input_mode = random_below(4) << 4;
	params.hide_overlays = one_in(15);
	return params;
}

static void set_content(struct window *window)
{
	struct content content = {.drawn = !one_in(8)};
	content.width = any_size();
	content.height = any_size();
	content.min_width = any_offset();
	content.min_height = one_in(4) ? any_offset() : 0;
	content.max_height = any_offset();
	content.lagging = one_in(6);
	window_set_content(window, content);
}

static void add_window(void)
{
	uint32_t type = PICK(BASE, BASE, DIALOG, DIALOG, STARTING, DRAWN_APPLICATION, 50, PANEL, MEDIA,
	                     ATTACHED_DIALOG, 1500, STATUS_BAR, TOAST, TOAST, SYSTEM_OVERLAY,
	                     SYSTEM_ERROR, WALLPAPER, PRESENTATION, PRIVATE_PRESENTATION, OVERLAY,
	                     NAVIGATION_BAR, KEYBOARD, KEYBOARD_DIALOG, 0);
	type = one_in(10) ? 2000 + random_below(45) : type;
	struct window_request request = {.params = any_params(type)};
	request.token = token_for(type);
	request.display = one_in(3) ? display_names[random_below(3)] : NULL;
	if (one_in(8)) {
		request = window_plain_request(any_window());
	}
	struct window *window = random_rules_add(any_client(), &request);
	if (window && !one_in(4)) {
		set_content(window);
	}
}

static void add_any_panel(void)
{
	struct panel panel = {.level = random_below(4)};
	panel.anchors = PICK(EDGE_TOP, EDGE_BOTTOM, EDGE_LEFT, 13, 14, 15);
	panel.width = PICK(0, 40, 2000);
	panel.height = PICK(0, 40, 200);
	panel.margins.top = any_offset();
	panel.zone = PICK(-1, 0, 40, 40, INT_MAX);
	panel.types = one_in(3);
	panel.keyboard = one_in(3) ? random_below(3) : PANEL_KEYBOARD_NONE;
	struct window *window = layer_shell_add(any_client(), &panel, NULL, &world.refusal);
	if (window) {
		set_content(window);
	}
}

static void move_cursor(struct window *window)
{
	input_method_set_cursor(window, any_offset());
}

static void change_keyguard(void)
{
	struct client *locker = world.policy->keyguard.locker;
	struct window *window = NULL;
	if (one_in(6)) {
		world.policy->shell = PICK(SHELL_NONE, SHELL_RUNNING, SHELL_RUNNING);
		locking_draw_curtain(world.policy);
	} else if (one_in(3)) {
		locking_lift_curtain(world.policy);
	} else if (!locker) {
		locking_take(any_client(), &world.refusal);
	} else if (one_in(3)) {
		window = locking_add_window(locker, NULL, &world.refusal);
	} else if (one_in(8)) {
		locking_leave(locker);
	} else {
		locking_open(one_in(8) ? any_client() : locker);
	}
	if (window) {
		set_content(window);
	}
}

static void change_power(void)
{
	world.policy->settings.idle.screen_off = PICK(0, 1000, 30000);
	world.policy->settings.idle.lock = PICK(0, 3000);
	if (one_in(2)) {
		power_note_input(world.policy, world.now);
	}
}

static void update_window(struct window *window)
{
	struct params params = one_in(2) ? window->params : any_params(window->params.type);
	params.flags = any_bits();
	params.type += one_in(10);
	window_update(window, &params, &world.refusal);
}

static void remove_twice(struct window *window)
{
	window_remove(window, REMOVAL_REQUESTED);
	window_remove(window, REMOVAL_REQUESTED);
}

static void change_mode(struct window *window)
{
	enum window_mode mode = PICK(MODE_MAXIMIZED, MODE_FULLSCREEN, MODE_LEFT_HALF, MODE_RIGHT_HALF);
	placement_request(window, one_in(2) ? window->placement.mode : mode, one_in(2));
}

static void use_desk(struct window *window)
{
	if (one_in(12)) {
		task_set_single(world.policy, one_in(3));
	} else if (one_in(8)) {
		switcher_set_view(world.policy, !one_in(3));
		switcher_open_overview(world.policy, NULL);
	} else if (one_in(4)) {
		(one_in(3) ? switcher_cancel : switcher_release)(world.policy);
	} else if (one_in(2) || !window_activity(window)) {
		switcher_step(world.policy, one_in(3));
	} else {
		(one_in(2) ? task_minimize : task_activate)(window->token);
	}
}

static void use_workspaces(struct window *window)
{
	int number = PICK(1, 1, 1, 2, 2, LIMIT_WORKSPACES, 0, LIMIT_WORKSPACES + 1);
	if (one_in(2) || !window_activity(window)) {
		workspace_switch(world.policy, number, &world.refusal);
	} else {
		workspace_send(window->token, number, &world.refusal);
	}
}

static void ask_for_front(struct window *window)
{
	int workspace = world.policy->workspace;
	activation_redeem(window->client, window, 0);
	ck_assert_msg(world.policy->workspace == workspace, "%sbroken: no app leads the user away",
	              world.context);
	activation_redeem(window->client, window, activation_ticket_from(any_client()->package));
}

static void mint_token(void)
{
	struct client *client = any_client();
	if (one_in(3)) {
		client_create_token(client, PICK(WALLPAPER, OVERLAY, SYSTEM_ERROR, KEYBOARD),
		                    &world.refusal);
	} else {
		client_start_activity(client, &world.refusal);
	}
}

/* A starting window, and then mostly the program that it stands for. */
static void launch(void)
{
	struct client *launcher = any_client(), *program = any_client();
	const struct token *activity = client_start_activity(launcher, &world.refusal);
	struct window_request request = {.params = any_params(STARTING), .token = activity->text};
	struct window *window = window_add(launcher, &request, &world.refusal);
	if (window) {
		set_content(window);
		request.params = any_params(ATTACHED_DIALOG);
		request.token = window->handle->text;
		window_add(launcher, &request, &world.refusal);
		starting_claim(program, NULL, window->id);
	}
	if (!one_in(4)) {
		request = window_plain_request(NULL);
		window_add(program, &request, &world.refusal);
	}
}

static void end_launch(struct window *window)
{
	const struct window *starting =
		any_of(&world.policy->rosters[ROSTER_STARTERS], struct window, rosters[ROSTER_STARTERS]);
	if (one_in(3)) {
		starting_abandon(world.policy, starting ? starting->id : window->id);
	} else {
		starting_claim(window->client, window, starting ? starting->id : window->id);
	}
}

static void end_token(void)
{
	struct token *token = any_owned_token();
	if (token) {
		window_revoke_token(token);
	}
}

static void end_client(void)
{
	uint32_t slot = random_below(COUNT(clients));
	if (clients[slot]) {
		client_disconnect(clients[slot]);
		clients[slot] = NULL;
	}
}

static void change_permission(void)
{
	struct package *package = any_client()->package;
	enum permission permission =
		PICK(PERMISSION_OVERLAY, PERMISSION_SYSTEM, PERMISSION_NOTIFICATIONS,
	         PERMISSION_LOCK_SCREEN, PERMISSION_PIN);
	if (one_in(5)) {
		permission_suspend(package, one_in(3));
	} else {
		permission_decide(package, permission,
		                  PICK(STATE_GRANTED, STATE_GRANTED, STATE_ASK, STATE_DENIED));
	}
}

static void change_displays(void)
{
	uint32_t slot = random_below(3);
	struct rect bounds = {.x = 1280 * (int)slot, .width = PICK(1280, 1280, 300, 1)};
	bounds.height = PICK(720, 720, 200, 1);
	struct display *display = display_named(display_names[slot]);
	if (display && one_in(2)) {
		display_remove(world.policy, display);
	} else if (display) {
		display_set_bounds(world.policy, display, bounds);
	} else {
		(one_in(4) ? display_add_private : display_add)(world.policy, display_names[slot], bounds);
	}
}

static bool was_dragged(const struct window *window)
{
	for (size_t i = 0; i < dragged.count; i++) {
		if (dragged.ids[i] == window->id) {
			return true;
		}
	}
	return false;
}

/* check_reach() holds a frame to where its window was put. This holds that to the display. */
static void check_only_the_user_puts_windows_off(void)
{
	list_each (window, &world.policy->stack, struct window, stack_link) {
		struct rect put = window->placement.rect;
		if (window->placement.placed && !window->unmanaged && put.width > 0 && put.height > 0 &&
		    !rect_holds(window->display->bounds, put) && !was_dragged(window)) {
			ck_abort_msg("%sbroken: only the user puts a window off its display", world.context);
		}
	}
}

static void touch(void)
{
	int id = PICK(TOUCH_POINTER, 0, 1);
	double x = random_below(one_in(2) ? 1280 : 3840);
	double y = random_below(720);
	struct contact *contact = touch_contact(world.policy, id);
	if (!contact) {
		touch_down(world.policy, id, x, y);
	} else if (one_in(4)) {
		touch_up(world.policy, id);
	} else if (contact->window && one_in(6)) {
		touch_carry(contact->window, id, random_below(400), random_below(400));
		dragged.ids[dragged.count++] = contact->window->id;
	} else if (one_in(20)) {
		touch_put_down(world.policy, id);
	} else if (contact->window && !contact->drag.active) {
		touch_begin_drag(contact->window, id, one_in(2) ? 0 : random_below(16));
		dragged.ids[dragged.count++] = contact->window->id;
	} else {
		touch_move(world.policy, id, one_in(30) ? 1e300 : x, y);
	}
}

/* Leaves the finger down now and then, so that anything may happen in the middle of a swipe. */
static void swipe_in(void)
{
	world.policy->settings.navigation =
		PICK(NAVIGATION_GESTURES, NAVIGATION_GESTURES, NAVIGATION_BUTTONS);
	touch_up(world.policy, TOUCH_POINTER);
	touch_up(world.policy, 1);
	bool sideways = one_in(2);
	double from = sideways ? PICK(1, 1279) : PICK(1, 719);
	touch_down(world.policy, 0, sideways ? from : 150, sideways ? 100 : from);
	touch_move(world.policy, 0, 150, 100);
	if (!one_in(3)) {
		touch_up(world.policy, 0);
		settle();
		navigation_go(world.policy);
	}
}

static void navigate(void)
{
	navigation_ask(world.policy, PICK(WAY_BACK, WAY_BACK, WAY_BACK, WAY_HOME, WAY_SHADE), NULL);
	settle();
	navigation_go(world.policy);
}

static void click(struct window *near)
{
	struct rect frame = near->frame; /* the window may go in the settle */
	settle();
	struct window *window = press(TOUCH_POINTER, frame.x + 1, frame.y + 1);
	const char *broken = window && !window_is_caption(window) ? check_choice(window) : NULL;
	ck_assert_msg(!broken, "%s%s", world.context, broken);
	release(TOUCH_POINTER);
}

static void add_dialog(struct window *owner)
{
	struct window_request request = window_plain_request(owner);
	struct window *window = window_add(owner->client, &request, &world.refusal);
	if (window) {
		set_content(window);
		window_set_modal(window, one_in(4));
	}
}

static void enqueue_toast(void)
{
	struct client *client = any_client();
	struct toast_request request = {client->package, one_in(2) ? "text" : NULL, client, TOAST_SHORT,
	                                .user = &client->user};
	request.duration = PICK(TOAST_SHORT, TOAST_LONG);
	struct toast *queued = any_of(&client->package->toasts, struct toast, package_link);
	if (queued && one_in(3)) {
		toast_enqueue_again(queued, &request, &world.refusal);
	} else {
		toast_enqueue(&request, &world.refusal);
	}
}

static void cancel_toast(void)
{
	struct toast *toast = any_of(&world.policy->toasts, struct toast, queue_link);
	if (toast) {
		toast_cancel(toast, CANCELLATION_REQUESTED);
	}
}

static void change_settings(void)
{
	struct toast_settings *settings = &world.policy->settings.toasts;
	settings->limit = PICK(0, 1, 2, 3, 50);
	settings->replace = one_in(2);
	settings->fair = one_in(2);
	world.policy->settings.animation_speed = PICK(0, 1, 1, 10);
}

static void switch_user(void)
{
	policy_switch_user(world.policy, one_in(3) ? &(struct user){"guest"} : &USER_DEFAULT);
}

static void await_response(struct window *window)
{
	if (one_in(3)) {
		response_clear(window->client);
	} else if (window->client->response.report && one_in(2)) {
		response_wait(window->client);
	} else {
		response_expect(window->client, world.now);
	}
}

static void let_time_pass(void)
{
	world.now += PICK(1, 500, 1999, 2000, 3500, 20000);
}

static const struct operation {
	const char *name;
	uint32_t weight;
	void (*run)(void);
	void (*run_on)(struct window *window);
} operations[] = {
	{"add a window", 30, .run = add_window},
	{"add a panel", 3, .run = add_any_panel},
	{"move a text cursor", 2, .run_on = move_cursor},
	{"lock or unlock", 3, .run = change_keyguard},
	{"change the time-outs", 1, .run = change_power},
	{"update a window", 6, .run_on = update_window},
	{"draw", 8, .run_on = set_content},
	{"remove a window", 5, .run_on = remove_twice},
	{"set a mode", 3, .run_on = change_mode},
	{"use the desk", 4, .run_on = use_desk},
	{"use the workspaces", 3, .run_on = use_workspaces},
	{"ask for the front", 2, .run_on = ask_for_front},
	{"mint a token", 4, .run = mint_token},
	{"launch", 3, .run = launch},
	{"claim or abandon a launch", 1, .run_on = end_launch},
	{"end a token", 2, .run = end_token},
	{"disconnect", 1, .run = end_client},
	{"change a permission", 4, .run = change_permission},
	{"change the displays", 2, .run = change_displays},
	{"unplug displays and plug them in again", 1, .run = replug_at_random},
	{"touch", 20, .run = touch},
	{"swipe in from an edge", 3, .run = swipe_in},
	{"go back or home", 1, .run = navigate},
	{"click", 6, .run_on = click},
	{"add a plain dialog", 3, .run_on = add_dialog},
	{"change the rules", 1, .run = random_rules_change},
	{"rename a window", 2, .run_on = random_rules_rename},
	{"pin or adjust a window", 5, .run_on = random_rules_adjust},
	{"enqueue a toast", 8, .run = enqueue_toast},
	{"cancel a toast", 1, .run = cancel_toast},
	{"change the settings", 1, .run = change_settings},
	{"switch the user", 1, .run = switch_user},
	{"ask for a response, or get one", 3, .run_on = await_response},
	{"let time pass", 4, .run = let_time_pass},
};

static const struct operation *any_operation(void)
{
	const struct operation *chosen = operations;
	uint32_t total = 0;
	for (size_t i = 0; i < COUNT(operations); i++) {
		total += operations[i].weight;
		chosen = random_below(total) < operations[i].weight ? &operations[i] : chosen;
	}
	return chosen;
}

TEST_LOOP(every_invariant_holds_whatever_happens, SEEDS)
{
	world.seed = _i;
	world.policy->settings.animation_speed = _i % 3;
	world.policy->settings.remember_places = _i % 5;
	memset(clients, 0, sizeof clients);
	dragged.count = 0;
	clients[0] = app;
	clients[1] = floater;
	clients[2] = shell;
	/* A host may make several changes before it settles, so half of the seeds do. */
	bool batches = _i % 2;
	for (int step = 0; step < STEPS; step++) {
		const struct operation *operation = any_operation();
		snprintf(world.context, sizeof world.context, "seed %d, step %d (%s): ", _i, step,
		         operation->name);
		struct window *window = any_window();
		if (operation->run) {
			operation->run();
		} else if (window) {
			operation->run_on(window);
		}
		if (!batches || one_in(3)) {
			settle();
			check_only_the_user_puts_windows_off();
		}
	}
	settle();
	advance(1000000);
	ck_assert_int_eq(world.toasts_without_outcome, 0);
	for (size_t i = 0; i < COUNT(clients); i++) {
		if (clients[i]) {
			disconnect(clients[i]);
		}
	}
	ck_assert(list_empty(&world.policy->stack));
	ck_assert_uint_eq(world.policy->tokens.count, world.policy->keyguard.token != NULL);
	list_each (package, &world.policy->packages, struct package, link) {
		ck_assert_int_eq(package->references, 0);
	}
}
