#include "compositor/input/media_keys.h"

#include <fcntl.h>
#include <signal.h>
#include <string.h>
#include <unistd.h>
#include <wlr/util/log.h>

#include "compositor/session/launcher.h"
#include "policy/requests/toast.h"

#define MAX_WAITING 32
#define PATIENCE_MS 10000
#define REPEAT_MS 150

static const unsigned char media_keys_script[] = {
#embed "media_keys.sh" suffix(, 0)
};

struct media_keys {
	struct server *server;
	/* They run one at a time, since each reads a level before it sets it. */
	enum action waiting[MAX_WAITING];
	size_t waiting_count;
	struct child *job; /* NULL unless one runs */
	int answer; /* the job's pipe */
	struct alarm overdue;
	enum action held;
	struct alarm repeat;
	struct hook hooks[1];
};

static void tell(struct media_keys *keys, const char *text, bool failed)
{
	if (failed) {
		wlr_log(WLR_ERROR, "%s", text);
	}
	toast_hint(keys->server->policy, "media keys", text, failed ? TOAST_LONG : TOAST_SHORT);
	server_settle(keys->server);
}

static void run_next(struct media_keys *keys);

static void handle_exit(void *data, int status)
{
	struct media_keys *keys = data;
	char line[256] = "";
	bool answered = read(keys->answer, line, sizeof(line) - 1) > 0;
	line[strcspn(line, "\n")] = '\0';
	close(keys->answer);
	keys->job = NULL;
	clock_set_alarm(&keys->server->clock, &keys->overdue, TIME_NEVER);
	tell(keys, answered ? line : "The tool behind that key does not answer", status != 0);
	run_next(keys);
}

static bool spawn(struct media_keys *keys, enum action action)
{
	int ends[2];
	if (pipe2(ends, O_CLOEXEC | O_NONBLOCK) != 0) {
		return false;
	}
	char *argv[] = {
		"/bin/sh", "-c", (char *)media_keys_script, "fanlight", (char *)config_keys_name(action),
		NULL,
	};
	struct child_options options = {
		.argv = argv, .fd = ends[1], .detached = true, .handler = handle_exit, .data = keys};
	keys->job = launcher_spawn(keys->server, &options);
	keys->answer = ends[0];
	close(ends[1]);
	if (!keys->job) {
		close(ends[0]);
	}
	return keys->job;
}

static void run_next(struct media_keys *keys)
{
	if (keys->job || keys->waiting_count == 0) {
		return;
	}
	enum action action = keys->waiting[0];
	memmove(keys->waiting, keys->waiting + 1, --keys->waiting_count * sizeof(action));
	if (spawn(keys, action)) {
		clock_set_alarm(&keys->server->clock, &keys->overdue,
		                server_now(keys->server) + PATIENCE_MS);
	} else {
		keys->waiting_count = 0;
		tell(keys, "Cannot start /bin/sh for that key", true);
	}
}

static void enqueue(struct media_keys *keys, enum action action)
{
	if (keys->waiting_count < MAX_WAITING) {
		keys->waiting[keys->waiting_count++] = action;
	}
	run_next(keys);
}

/* The presses of an impatient user would otherwise all take effect much later. */
static void give_up(struct alarm *alarm)
{
	struct media_keys *keys = wl_container_of(alarm, keys, overdue);
	keys->waiting_count = 0;
	kill(-child_pid(keys->job), SIGKILL);
}

/* Never ahead of the tool, so that the level stops when the key is let go. */
static void repeat(struct alarm *alarm)
{
	struct media_keys *keys = wl_container_of(alarm, keys, repeat);
	if (!keys->job) {
		enqueue(keys, keys->held);
	}
	clock_set_alarm(&keys->server->clock, alarm, server_now(keys->server) + REPEAT_MS);
}

void media_keys_press(struct media_keys *keys, enum action action)
{
	struct server *server = keys->server;
	const struct input_config *config = &server->options.config->input;
	bool changes_level = action == ACTION_VOLUME_UP || action == ACTION_VOLUME_DOWN ||
	                     action == ACTION_BRIGHTNESS_UP || action == ACTION_BRIGHTNESS_DOWN;
	bool repeats = changes_level && config->repeat_rate > 0;
	keys->held = action;
	clock_set_alarm(&server->clock, &keys->repeat,
	                repeats ? server_now(server) + config->repeat_delay : TIME_NEVER);
	enqueue(keys, action);
}

void media_keys_release(struct media_keys *keys)
{
	clock_set_alarm(&keys->server->clock, &keys->repeat, TIME_NEVER);
}

static void finish(void *part)
{
	struct media_keys *keys = part;
	media_keys_release(keys);
	clock_set_alarm(&keys->server->clock, &keys->overdue, TIME_NEVER);
	if (keys->job) {
		close(keys->answer);
	}
}

bool media_keys_start(struct server *server)
{
	struct media_keys *keys = SERVER_ADD_PART(server, struct media_keys, finish);
	if (keys) {
		keys->server = server;
		keys->overdue.ring = give_up;
		keys->repeat.ring = repeat;
		server->seat->media_keys = keys;
	}
	return keys;
}
