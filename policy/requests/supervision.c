#include "policy/requests/supervision.h"

#include <stdlib.h>

#include "policy/desktop/placement.h"
#include "policy/model/package.h"
#include "policy/model/program.h"
#include "policy/routing/response.h"

struct program *supervision_add(struct policy *policy, const char *package,
                                const struct program_settings *settings)
{
	struct program *program = calloc(1, sizeof *program);
	if (!program || !(program->package = package_get(policy, package))) {
		free(program);
		return NULL;
	}
	program->settings = *settings;
	list_append(&policy->programs, &program->link);
	return program;
}

void supervision_remove(struct program *program)
{
	list_remove(&program->link);
	package_unref(program->package);
	free(program);
}

static void put_off_idle(struct program *program, int64_t now)
{
	program->idle_at = program->settings.idle ? now + program->settings.idle : TIME_NEVER;
}

void supervision_configure(struct program *program, const struct program_settings *settings)
{
	struct program_settings old = program->settings;
	program->settings = *settings;
	if (settings->idle != old.idle) {
		put_off_idle(program, program->package->policy->now);
	}
	if (settings->restart && !old.restart) {
		program->starts_at = 0;
	}
}

void supervision_outdate(struct program *program)
{
	program->outdated = true;
	program->starts_at = 0;
}

/* When the oldest question was asked that one of its clients has failed to answer. */
static int64_t silent_since(const struct program *program)
{
	int64_t since = TIME_NEVER;
	list_each (client, &program->package->policy->stalled, struct client, response.link) {
		if (program->settings.restart && program_of(client) == program) {
			since = earlier(since, client->response.due - RESPONSE_TIMEOUT);
		}
	}
	return since;
}

static int64_t after(int64_t since, int duration)
{
	return since == TIME_NEVER ? TIME_NEVER : since + duration;
}

/* With no window there is nothing to ask. A script that has yet to connect may take its time. */
static bool is_blank(const struct program *program)
{
	const struct client *client = program_next_client(program, NULL);
	bool blank = client && program->settings.restart && program_display(program);
	for (; blank && client; client = program_next_client(program, client)) {
		list_each (window, &client->windows, struct window, client_link) {
			blank = blank && !window->content.drawn;
		}
	}
	return blank;
}

static enum order start(struct program *program, int64_t now)
{
	program->state = PROGRAM_RUNNING;
	program->ending = ENDING_EXITED;
	program->started_at = now;
	program->checks_at = program->package->trusted ? TIME_NEVER : now + SUPERVISION_CHECK;
	program->failed_at = program->blank_since = program->idle_at = TIME_NEVER;
	program->used = program->outdated = false;
	return ORDER_START;
}

static enum order end(struct program *program, enum ending why, int64_t failed_at)
{
	program->state = PROGRAM_ENDING;
	program->ending = why;
	program->failed_at = failed_at;
	return why == ENDING_NOT_RESPONDING ? ORDER_KILL : ORDER_END;
}

static enum order judge_run(struct program *program, int64_t now)
{
	if (program->outdated || program_is_homeless(program)) {
		return end(program, program->outdated ? ENDING_CONFIG : ENDING_NO_DISPLAY, TIME_NEVER);
	}
	if (after(silent_since(program), program->settings.patience) <= now) {
		return end(program, ENDING_NOT_RESPONDING, silent_since(program));
	}
	if (program->idle_at <= now) {
		program->idle_at = TIME_NEVER;
		if (program->used) {
			return end(program, ENDING_IDLE, TIME_NEVER);
		}
	}
	if (now < program->checks_at) {
		return ORDER_NONE;
	}
	program->checks_at = now + SUPERVISION_CHECK;
	program->blank_since = is_blank(program) ? earlier(program->blank_since, now) : TIME_NEVER;
	return after(program->blank_since, SUPERVISION_BLANK) <= now
	           ? end(program, ENDING_NO_WINDOW, program->blank_since)
	           : ORDER_ASK;
}

static int64_t start_time(const struct program *program)
{
	return program->state != PROGRAM_WAITING || program_is_homeless(program) ? TIME_NEVER
	                                                                         : program->starts_at;
}

enum order supervision_take_order(struct program *program)
{
	int64_t now = program->package->policy->now;
	if (program->state == PROGRAM_RUNNING) {
		return judge_run(program, now);
	}
	return start_time(program) <= now ? start(program, now) : ORDER_NONE;
}

const struct window *supervision_window_to_ask(const struct client *client)
{
	const struct window *window = response_window(client);
	return window && !window->display->off ? window : NULL;
}

void supervision_note_exit(struct program *program, int64_t now)
{
	bool failed = !program->outdated &&
	              (program->ending == ENDING_EXITED || program->failed_at != TIME_NEVER);
	if (!failed || earlier(program->failed_at, now) - program->started_at >= SUPERVISION_HEALTHY) {
		program->wait = 0;
	}
	program->state = PROGRAM_WAITING;
	program->starts_at = failed && !program->settings.restart ? TIME_NEVER : now + program->wait;
	if (failed) {
		program->wait = clamp(2L * program->wait, SUPERVISION_FIRST_WAIT, SUPERVISION_LAST_WAIT);
	}
}

void supervision_note_input(struct policy *policy, int64_t now)
{
	list_each (program, &policy->programs, struct program, link) {
		put_off_idle(program, now);
	}
}

void supervision_note_use(const struct client *client)
{
	struct program *program = program_of(client);
	if (program) {
		program->used = true;
	}
}

/* A toolkit may ask to fill another display, and the right one may be plugged in late. */
static void keep_on(struct display *display, const struct client *client)
{
	list_each (window, &client->windows, struct window, client_link) {
		if (window_is_main(window) && window->display != display) {
			placement_send_to(window, display);
		}
	}
}

void supervision_settle(struct policy *policy)
{
	list_each (program, &policy->programs, struct program, link) {
		struct display *display = program_named_display(program);
		const struct client *client = NULL;
		while (display && (client = program_next_client(program, client))) {
			keep_on(display, client);
		}
	}
	each_display (display, policy) {
		bool awaited = program_is_awaited(policy, display);
		policy->visibility_stale |= awaited != display->awaits_app;
		display->awaits_app = awaited;
	}
}

int64_t supervision_deadline(const struct policy *policy)
{
	int64_t deadline = TIME_NEVER;
	list_each (program, &policy->programs, struct program, link) {
		deadline = earlier(deadline, start_time(program));
		if (program->state == PROGRAM_RUNNING) {
			deadline = earlier(deadline, earlier(program->checks_at, program->idle_at));
			deadline = earlier(deadline, after(silent_since(program), program->settings.patience));
		}
	}
	return deadline;
}
