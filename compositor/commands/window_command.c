#include "compositor/commands/window_command.h"

#include <math.h>
#include <string.h>

#include "compositor/control/control.h"
#include "compositor/control/describe.h"
#include "compositor/outputs/output.h"
#include "compositor/scene/view.h"
#include "policy/overrides/adjust.h"
#include "policy/overrides/pin.h"
#include "util/count.h"

/* One use of the command. */
struct order {
	struct request *request;
	struct window *window;
	enum window_mode mode;
	struct refusal refusal;
};

/* Each action answers the request, through this unless an argument was wrong. */
static void conclude(struct order *order, bool done)
{
	if (!done) {
		request_fail(order->request, "%s", order->refusal.message);
		return;
	}
	struct request *request = order->request;
	server_settle(request->server);
	request_reply(request, NULL);
}

static void focus(struct order *order)
{
	conclude(order, adjust_focus(order->window, &order->refusal));
}

static void ask_to_close(struct order *order)
{
	view_close(order->window->data);
	conclude(order, true);
}

static void minimize(struct order *order)
{
	conclude(order, adjust_minimize(order->window, &order->refusal));
}

static void set_mode(struct order *order)
{
	conclude(order, adjust_mode(order->window, order->mode, &order->refusal));
}

static void pin(struct order *order)
{
	conclude(order, pin_for_user(order->window, &order->refusal));
}

static void unpin(struct order *order)
{
	pin_lift_for_user(order->window);
	conclude(order, true);
}

static void move(struct order *order)
{
	int x = 0, y = 0;
	if (request_int(order->request, "x", -LIMIT_COORDINATE, LIMIT_COORDINATE, &x) &&
	    request_int(order->request, "y", -LIMIT_COORDINATE, LIMIT_COORDINATE, &y)) {
		conclude(order, adjust_move(order->window, x, y, &order->refusal));
	}
}

static void resize(struct order *order)
{
	int width = 0, height = 0;
	if (request_int(order->request, "width", 1, OUTPUT_MAX_SIDE, &width) &&
	    request_int(order->request, "height", 1, OUTPUT_MAX_SIDE, &height)) {
		conclude(order, adjust_resize(order->window, width, height, &order->refusal));
	}
}

static void send_to_display(struct order *order)
{
	const char *name = NULL;
	if (!request_string(order->request, "name", &name)) {
		return;
	}
	const struct output *output = output_find(order->request->server, name);
	if (output && output->display) {
		conclude(order, adjust_display(order->window, output->display, &order->refusal));
	} else {
		request_fail(order->request,
		             "there is no display named \"%.80s\"; `fanlightctl displays` lists them",
		             name);
	}
}

static void secure(struct order *order)
{
	bool on = false;
	if (!request_has(order->request, "on")) {
		request_fail(order->request, "secure needs \"on\": true or false");
	} else if (request_flag(order->request, "on", &on)) {
		conclude(order, adjust_secure(order->window, on, &order->refusal));
	}
}

static void set_alpha(struct order *order)
{
	double alpha = 1;
	if (request_number(order->request, "alpha", 0.1, 1, &alpha)) {
		adjust_alpha(order->window, (uint32_t)lround(alpha * FRACTION_ONE));
		conclude(order, true);
	}
}

static void send_to_workspace(struct order *order)
{
	int number = 0;
	if (request_int(order->request, "number", 0, INT32_MAX, &number)) {
		conclude(order, adjust_workspace(order->window, number, &order->refusal));
	}
}

static const struct verb {
	const char *name;
	void (*run)(struct order *order);
	enum window_mode mode;
} actions[] = {
	{"focus", focus, 0},
	{"close", ask_to_close, 0},
	{"minimize", minimize, 0},
	{"maximize", set_mode, MODE_MAXIMIZED},
	{"fullscreen", set_mode, MODE_FULLSCREEN},
	{"restore", set_mode, MODE_NORMAL},
	{"pin", pin, 0},
	{"unpin", unpin, 0},
	{"move", move, 0},
	{"resize", resize, 0},
	{"display", send_to_display, 0},
	{"secure", secure, 0},
	{"alpha", set_alpha, 0},
	{"workspace", send_to_workspace, 0},
};

static void run(struct request *request)
{
	struct window *window = NULL;
	const char *name = NULL;
	if (!request_string(request, "action", &name)) {
		return;
	}
	const struct verb *action = actions;
	while (action < actions + COUNT(actions) && strcmp(action->name, name) != 0) {
		action++;
	}
	if (action == actions + COUNT(actions)) {
		request_fail(request,
		             "there is no action \"%.80s\"; `fanlightctl window --help` lists them", name);
		return;
	}
	if (!request_window(request, "id", &window)) {
		return;
	}
	struct order order = {request, .window = window_root(window)};
	if (!adjust_is_possible(order.window, &order.refusal)) {
		conclude(&order, false);
	} else {
		order.mode = action->mode;
		action->run(&order);
	}
}

bool window_command_start(struct server *server)
{
	static const struct control_command commands[] = {{.name = "window", .run = run}, {0}};
	return control_add_commands(server->control, commands, NULL);
}
