#include "compositor/harness/injector.h"

#include <linux/input-event-codes.h>
#include <stdlib.h>
#include <string.h>
#include <wlr/types/wlr_output_layout.h>

#include "compositor/control/control.h"
#include "compositor/harness/typist.h"
#include "compositor/scene/view.h"
#include "util/count.h"

#define DRAG_STEPS 8
#define MAX_CLICKS 3
#define MAX_FINGER 9
#define MAX_SCROLL 1000
#define SWIPE_FINGERS 3 /* fewer scroll */
#define MAX_SWIPE_FINGERS 5
#define NO_FINGER (-1)

struct injector {
	struct puppet puppet;
	struct wl_list jobs; /* the first is playing */
	struct hook hooks[1];
};

struct job {
	struct wl_list link;
	struct request *request;
	struct puppet_script script;
};

/* What presses: a finger, or else a button of the pointer. */
struct tool {
	int finger;
	int button;
	double x, y;
};

static void end_job(struct job *job)
{
	wl_list_remove(&job->link);
	puppet_script_finish(&job->script);
	free(job);
}

static void handle_played(struct puppet *puppet)
{
	struct injector *injector = wl_container_of(puppet, injector, puppet);
	struct job *job = wl_container_of(injector->jobs.next, job, link);
	request_reply(job->request, NULL);
	end_job(job);
	if (!wl_list_empty(&injector->jobs)) {
		job = wl_container_of(injector->jobs.next, job, link);
		puppet_play(puppet, &job->script); /* NOLINT(*.Malloc): the freed one has left the list. */
	}
}

/* Takes the script. */
static void play(struct request *request, struct puppet_script *script)
{
	struct injector *injector = request->owner;
	struct job *job = script->out_of_memory ? NULL : malloc(sizeof(*job));
	if (!job) {
		puppet_script_finish(script);
		request_fail(request, "the compositor is out of memory");
		return;
	}
	*job = (struct job){.request = request, .script = *script};
	wl_list_insert(injector->jobs.prev, &job->link);
	if (!injector->puppet.script) {
		puppet_play(&injector->puppet, &job->script);
	}
}

static bool get_point(struct request *request, const char *x_key, const char *y_key,
                      struct tool *tool)
{
	if (!request_number(request, x_key, -LIMIT_COORDINATE, LIMIT_COORDINATE, &tool->x) ||
	    !request_number(request, y_key, -LIMIT_COORDINATE, LIMIT_COORDINATE, &tool->y)) {
		return false;
	}
	if (request_has(request, "window")) {
		struct window *window = NULL;
		if (!request_shown_window(request, "window", &window)) {
			return false;
		}
		struct rect box = view_shown_box(window->data);
		tool->x += box.x;
		tool->y += box.y;
	}
	if (!wlr_output_layout_contains_point(request->server->layout, NULL, (int)tool->x,
	                                      (int)tool->y)) {
		request_fail(request, "%g, %g is on no display; `fanlightctl displays` lists them", tool->x,
		             tool->y);
		return false;
	}
	return true;
}

static bool get_tool(struct request *request, struct tool *tool)
{
	static const char *const buttons[] = {"left", "right", "middle"};
	const char *button = buttons[0];
	tool->finger = NO_FINGER;
	if (!get_point(request, "x", "y", tool) ||
	    (request_has(request, "button") && !request_string(request, "button", &button)) ||
	    (request_has(request, "finger") &&
	     !request_int(request, "finger", 0, MAX_FINGER, &tool->finger))) {
		return false;
	}
	for (size_t i = 0; i < COUNT(buttons); i++) {
		if (strcmp(button, buttons[i]) == 0) {
			tool->button = BTN_LEFT + (int)i;
			return true;
		}
	}
	request_fail(request, "\"button\" must be left, right or middle");
	return false;
}

static void add_wait(struct puppet_script *script)
{
	puppet_script_add(script, (struct puppet_step){.action = PUPPET_WAIT});
}

static void add_move(struct puppet_script *script, struct tool tool)
{
	struct puppet_step step = {.code = tool.finger, .x = tool.x, .y = tool.y};
	step.action = tool.finger == NO_FINGER ? PUPPET_MOVE : PUPPET_FINGER_MOVE;
	puppet_script_add(script, step);
}

static void add_contact(struct puppet_script *script, struct tool tool, bool down)
{
	if (tool.finger == NO_FINGER) {
		puppet_script_add(script, (struct puppet_step){PUPPET_BUTTON, tool.button, .down = down});
	} else {
		puppet_script_add(script,
		                  (struct puppet_step){PUPPET_FINGER, tool.finger, down, tool.x, tool.y});
	}
}

static void add_press(struct puppet_script *script, struct tool tool)
{
	if (tool.finger == NO_FINGER) {
		add_move(script, tool);
	}
	add_contact(script, tool, true);
}

/* Nothing waits between the presses of a double click, so that no slow app sees two clicks. */
static void press_and_release(struct request *request, struct tool tool)
{
	int count = 1;
	if (request_has(request, "count") && !request_int(request, "count", 1, MAX_CLICKS, &count)) {
		return;
	}
	struct puppet_script script = {0};
	add_press(&script, tool);
	for (int i = 1; i < count; i++) {
		add_contact(&script, tool, false);
		add_contact(&script, tool, true);
	}
	add_wait(&script);
	add_contact(&script, tool, false);
	play(request, &script);
}

static void tap(struct request *request)
{
	struct tool tool;
	if (get_tool(request, &tool)) {
		tool.finger = tool.finger == NO_FINGER ? 0 : tool.finger;
		press_and_release(request, tool);
	}
}

static void click(struct request *request)
{
	struct tool tool;
	if (get_tool(request, &tool)) {
		press_and_release(request, tool);
	}
}

static void down(struct request *request)
{
	struct puppet_script script = {0};
	struct tool tool;
	if (get_tool(request, &tool)) {
		add_press(&script, tool);
		play(request, &script);
	}
}

static void move(struct request *request)
{
	struct puppet_script script = {0};
	struct tool tool;
	if (get_tool(request, &tool)) {
		add_move(&script, tool);
		play(request, &script);
	}
}

static void up(struct request *request)
{
	struct puppet_script script = {0};
	struct tool tool;
	if (get_tool(request, &tool)) {
		add_move(&script, tool);
		add_contact(&script, tool, false);
		play(request, &script);
	}
}

static void drag(struct request *request)
{
	struct tool from, to;
	bool touch = false;
	if (!get_tool(request, &from) || !get_point(request, "x2", "y2", &to) ||
	    !request_flag(request, "touch", &touch)) {
		return;
	}
	from.finger = touch && from.finger == NO_FINGER ? 0 : from.finger;
	struct puppet_script script = {0};
	add_press(&script, from);
	struct tool at = from;
	for (int step = 1; step <= DRAG_STEPS; step++) {
		at.x = from.x + (to.x - from.x) * step / DRAG_STEPS;
		at.y = from.y + (to.y - from.y) * step / DRAG_STEPS;
		add_wait(&script);
		add_move(&script, at);
	}
	add_wait(&script);
	add_contact(&script, at, false);
	play(request, &script);
}

static void scroll(struct request *request)
{
	struct puppet_script script = {0};
	struct tool tool = {.finger = NO_FINGER};
	int steps = 0;
	bool sideways = false;
	if (get_point(request, "x", "y", &tool) && request_flag(request, "sideways", &sideways) &&
	    request_int(request, "steps", -MAX_SCROLL, MAX_SCROLL, &steps)) {
		add_move(&script, tool);
		puppet_script_add(&script, (struct puppet_step){.action = sideways ? PUPPET_SCROLL_SIDEWAYS
		                                                                   : PUPPET_SCROLL,
		                                                .code = steps});
		play(request, &script);
	}
}

static void swipe(struct request *request)
{
	struct puppet_script script = {0};
	struct puppet_step step = {PUPPET_SWIPE, .code = SWIPE_FINGERS};
	if (request_number(request, "dx", -LIMIT_COORDINATE, LIMIT_COORDINATE, &step.x) &&
	    request_number(request, "dy", -LIMIT_COORDINATE, LIMIT_COORDINATE, &step.y) &&
	    (!request_has(request, "fingers") ||
	     request_int(request, "fingers", SWIPE_FINGERS, MAX_SWIPE_FINGERS, &step.code))) {
		puppet_script_add(&script, step);
		play(request, &script);
	}
}

static void pen(struct request *request)
{
	struct puppet_script script = {0};
	struct tool tool;
	int pressure = 0;
	bool barrel = false, away = false;
	if (get_point(request, "x", "y", &tool) && request_flag(request, "barrel", &barrel) &&
	    request_flag(request, "away", &away) &&
	    (!request_has(request, "pressure") ||
	     request_int(request, "pressure", 0, 100, &pressure))) {
		puppet_script_add(&script, (struct puppet_step){away ? PUPPET_PEN_AWAY : PUPPET_PEN,
		                                                pressure, barrel, tool.x, tool.y});
		play(request, &script);
	}
}

static void use_keyboard(struct request *request, const char *key, typeof(typist_type) *typist)
{
	struct injector *injector = request->owner;
	struct puppet_script script = {0};
	const char *text = NULL;
	char error[200];
	if (!request_string(request, key, &text)) {
		return;
	}
	if (typist(&script, injector->puppet.layout, text, error, sizeof(error))) {
		play(request, &script);
	} else {
		puppet_script_finish(&script);
		request_fail(request, "%s", error);
	}
}

static void type(struct request *request)
{
	use_keyboard(request, "text", typist_type);
}

static void key(struct request *request)
{
	use_keyboard(request, "keys", typist_press);
}

static void hold(struct request *request)
{
	use_keyboard(request, "keys", typist_hold);
}

static void release(struct request *request)
{
	use_keyboard(request, "keys", typist_release);
}

static const struct control_command commands[] = {
	{"input tap", tap, true},       {"input click", click, true},
	{"input down", down, true},     {"input move", move, true},
	{"input up", up, true},         {"input drag", drag, true},
	{"input scroll", scroll, true}, {"input swipe", swipe, true},
	{"input type", type, true},     {"input key", key, true},
	{"input hold", hold, true},     {"input release", release, true},
	{"input pen", pen, true},       {0},
};

static void finish(void *part)
{
	struct injector *injector = part;
	struct job *job, *next;
	wl_list_for_each_safe (job, next, &injector->jobs, link) {
		request_fail(job->request, "the compositor is stopping");
		end_job(job);
	}
	puppet_finish(&injector->puppet);
}

bool injector_start(struct server *server)
{
	struct injector *injector = NULL;
	if (server->options.harness) {
		injector = SERVER_ADD_PART(server, struct injector, finish);
		if (!injector) {
			return false;
		}
		wl_list_init(&injector->jobs);
		if (!puppet_init(&injector->puppet, server, handle_played)) {
			return false;
		}
	}
	return control_add_commands(server->control, commands, injector);
}
