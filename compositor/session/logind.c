#include "compositor/session/logind.h"

#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#include <wlr/util/log.h>

#include "compositor/outputs/repaint.h"
#include "compositor/seat/idle.h"
#include "compositor/session/bus.h"
#include "compositor/session/lock_screen.h"
#include "policy/showing/power.h"

#define LOGIND "org.freedesktop.login1"
#define MANAGER_PATH "/org/freedesktop/login1"
#define MANAGER LOGIND ".Manager"
#define SESSION LOGIND ".Session"

/* A locker that has been started gets this long to lock before another is. */
#define LOCKER_PATIENCE_MS 1000

enum sleep_stage {
	SLEEP_NONE,
	SLEEP_LOCKING,
	SLEEP_DRAWING, /* the session is locked, but a display may still show it */
	SLEEP_READY,
};

struct hint {
	struct logind *logind;
	const char *method;
	bool known, value; /* to logind */
	bool waiting; /* for its answer */
	bool refused; /* so it is not offered again */
};

struct inhibitor {
	struct logind *logind;
	const char *what, *why, *mode;
	const char *purpose; /* for the log */
	bool wanted;
	bool waiting; /* for logind's answer */
	int fd; /* it holds until this is closed; or -1 */
};

struct logind {
	struct server *server;
	struct bus bus;
	char owner[256]; /* logind's unique name on the bus; empty while that is unknown */
	char session[256]; /* the path of our session; likewise */
	enum sleep_stage stage;
	struct repaint repaint; /* during SLEEP_DRAWING */
	struct inhibitor sleep, power_key;
	int64_t next_lock;
	struct hint locked, idle;
	struct alarm idleness;
	bool leaving;
	struct hook hooks[3];
};

static void update_hints(struct logind *logind);

static int handle_hint_reply(sd_bus_message *reply, void *data, sd_bus_error *error)
{
	struct hint *hint = data;
	hint->waiting = false;
	hint->refused = bus_failed(reply, "give logind a hint");
	update_hints(hint->logind);
	return 0;
}

static void set_hint(struct hint *hint, bool value)
{
	struct logind *logind = hint->logind;
	if (!*logind->session || hint->waiting || hint->refused ||
	    (hint->known && hint->value == value)) {
		return;
	}
	hint->known = true;
	hint->value = value;
	hint->waiting =
		bus_sent(&logind->bus, sd_bus_call_method_async(logind->bus.connection, NULL, LOGIND,
	                                                    logind->session, SESSION, hint->method,
	                                                    handle_hint_reply, hint, "b", value));
}

static void update_hints(struct logind *logind)
{
	struct server *server = logind->server;
	int64_t idle_from = logind->leaving ? TIME_NEVER : power_idle_from(server->policy);
	bool idle = idle_from <= server_now(server);
	set_hint(&logind->locked, !logind->leaving && server->policy->keyguard.locked);
	set_hint(&logind->idle, idle);
	clock_set_alarm(&server->clock, &logind->idleness, idle ? TIME_NEVER : idle_from);
}

static bool has_locker(const struct logind *logind)
{
	return *logind->server->options.config->lock_command;
}

static void release_inhibitor(struct inhibitor *inhibitor)
{
	if (inhibitor->fd >= 0) {
		close(inhibitor->fd);
		inhibitor->fd = -1;
	}
}

static int handle_inhibitor(sd_bus_message *reply, void *data, sd_bus_error *error)
{
	struct inhibitor *inhibitor = data;
	inhibitor->waiting = false;
	int fd = -1;
	if (!bus_failed(reply, inhibitor->purpose) && sd_bus_message_read(reply, "h", &fd) > 0 &&
	    inhibitor->wanted) {
		inhibitor->fd = fcntl(fd, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
	}
	return 0;
}

static void want_inhibitor(struct inhibitor *inhibitor, bool wanted)
{
	struct logind *logind = inhibitor->logind;
	inhibitor->wanted = wanted;
	if (!wanted) {
		release_inhibitor(inhibitor);
	} else if (*logind->owner && logind->stage == SLEEP_NONE && inhibitor->fd < 0 &&
	           !inhibitor->waiting) {
		inhibitor->waiting = bus_sent(
			&logind->bus,
			sd_bus_call_method_async(logind->bus.connection, NULL, LOGIND, MANAGER_PATH, MANAGER,
		                             "Inhibit", handle_inhibitor, inhibitor, "ssss",
		                             inhibitor->what, "Fanlight", inhibitor->why, inhibitor->mode));
	}
}

static bool binds_power_key(const struct logind *logind)
{
	const struct key_binding *binding = config_keys_find(
		&logind->server->options.config->keys, (struct key_combination){0, XKB_KEY_XF86PowerOff});
	return binding && binding->action == ACTION_POWER;
}

/* logind gives out none while it prepares for sleep, so there must be one in hand by then. */
static void update_inhibitors(struct logind *logind)
{
	want_inhibitor(&logind->sleep, has_locker(logind) && logind->stage != SLEEP_READY);
	want_inhibitor(&logind->power_key, binds_power_key(logind) && !logind->leaving);
}

static void set_stage(struct logind *logind, enum sleep_stage stage)
{
	if (logind->stage == SLEEP_DRAWING) {
		repaint_cancel(&logind->repaint);
	}
	logind->stage = stage;
	update_inhibitors(logind);
}

static void handle_repainted(struct repaint *repaint)
{
	struct logind *logind = wl_container_of(repaint, logind, repaint);
	set_stage(logind, SLEEP_READY);
}

static void draw_once_locked(struct logind *logind)
{
	if (logind->stage == SLEEP_LOCKING && logind->server->policy->keyguard.locked) {
		set_stage(logind, SLEEP_DRAWING);
		if (!repaint_await(&logind->repaint, logind->server, handle_repainted)) {
			set_stage(logind, SLEEP_READY);
		}
	}
}

static bool lock(struct logind *logind)
{
	int64_t now = server_now(logind->server);
	if (now < logind->next_lock) {
		return true;
	}
	logind->next_lock = now + LOCKER_PATIENCE_MS;
	const char *failure = lock_screen_engage(logind->server);
	if (failure) {
		wlr_log(WLR_ERROR, "Cannot lock for logind: %s", failure);
	}
	return !failure;
}

static int handle_lock(sd_bus_message *message, void *data, sd_bus_error *error)
{
	struct logind *logind = data;
	if (bus_comes_from(message, logind->owner) && !logind->leaving &&
	    strcmp(sd_bus_message_get_path(message), logind->session) == 0) {
		lock(logind);
	}
	return 0;
}

/* If the locker never locks, logind stops waiting after its InhibitDelayMaxSec. */
static int handle_sleep(sd_bus_message *message, void *data, sd_bus_error *error)
{
	struct logind *logind = data;
	int starting = false;
	if (!bus_comes_from(message, logind->owner) || logind->leaving ||
	    sd_bus_message_read(message, "b", &starting) <= 0) {
		return 0;
	}
	if (starting) {
		set_stage(logind, has_locker(logind) && lock(logind) ? SLEEP_LOCKING : SLEEP_READY);
		draw_once_locked(logind);
	} else {
		set_stage(logind, SLEEP_NONE);
		idle_count_sleep(logind->server);
	}
	return 0;
}

static int handle_session(sd_bus_message *reply, void *data, sd_bus_error *error)
{
	struct logind *logind = data;
	const char *sender = sd_bus_message_get_sender(reply), *path = NULL;
	if (!sender || bus_comes_from(reply, BUS_DAEMON)) {
		wlr_log(WLR_INFO, "There is no logind");
		return 0;
	}
	snprintf(logind->owner, sizeof(logind->owner), "%s", sender);
	if (!bus_failed(reply, "find this session in logind") &&
	    sd_bus_message_read(reply, "o", &path) > 0 && strlen(path) < sizeof(logind->session)) {
		snprintf(logind->session, sizeof(logind->session), "%s", path);
	}
	logind->locked.known = logind->locked.refused = false;
	logind->idle.known = logind->idle.refused = false;
	update_hints(logind);
	update_inhibitors(logind);
	return 0;
}

/* "auto" is the caller's session or, for a service of the user's, the one on the display. */
static void find_session(struct logind *logind)
{
	const char *id = getenv("XDG_SESSION_ID");
	bus_sent(&logind->bus, sd_bus_call_method_async(
							   logind->bus.connection, NULL, LOGIND, MANAGER_PATH, MANAGER,
							   "GetSession", handle_session, logind, "s", id && *id ? id : "auto"));
}

/* logind has stopped or started, as it does in an upgrade. */
static int handle_new_owner(sd_bus_message *message, void *data, sd_bus_error *error)
{
	struct logind *logind = data;
	const char *name = NULL, *before = NULL, *after = NULL;
	if (!bus_comes_from(message, BUS_DAEMON) ||
	    sd_bus_message_read(message, "sss", &name, &before, &after) <= 0) {
		return 0;
	}
	*logind->owner = *logind->session = '\0';
	release_inhibitor(&logind->sleep);
	release_inhibitor(&logind->power_key);
	set_stage(logind, SLEEP_NONE);
	if (*after) {
		find_session(logind);
	}
	return 0;
}

static void handle_keyguard(void *owner, void *data)
{
	struct logind *logind = owner;
	logind->next_lock = 0;
	draw_once_locked(logind);
}

static void handle_settled(void *owner, void *data)
{
	update_hints(owner);
}

static void handle_config(void *owner, void *data)
{
	update_inhibitors(owner);
}

/* A session on a console outlasts us, and must not stay marked. */
static void finish(void *part)
{
	struct logind *logind = part;
	logind->leaving = true;
	set_stage(logind, SLEEP_READY);
	update_hints(logind);
	bus_await(&logind->bus, &logind->locked.waiting);
	bus_await(&logind->bus, &logind->idle.waiting);
	bus_close(&logind->bus);
}

bool logind_start(struct server *server)
{
	struct logind *logind = SERVER_ADD_PART(server, struct logind, finish);
	if (!logind) {
		return false;
	}
	logind->server = server;
	logind->sleep = (struct inhibitor){
		logind, "sleep", "Locking the screen", "delay", "make sleep wait for the lock", .fd = -1};
	logind->power_key = (struct inhibitor){logind,
	                                       "handle-power-key",
	                                       "Turning the screen off",
	                                       "block",
	                                       "take the power key from logind",
	                                       .fd = -1};
	logind->locked = (struct hint){.logind = logind, .method = "SetLockedHint"};
	logind->idle = (struct hint){.logind = logind, .method = "SetIdleHint"};
	if (!bus_open(&logind->bus, server->loop, "system", sd_bus_open_system)) {
		return true;
	}
	bus_subscribe(&logind->bus, BUS_NEW_OWNER(LOGIND), handle_new_owner, logind);
	bus_subscribe(&logind->bus, BUS_SIGNAL(LOGIND, MANAGER, "PrepareForSleep"), handle_sleep,
	              logind);
	bus_subscribe(&logind->bus, BUS_SIGNAL(LOGIND, SESSION, "Lock"), handle_lock, logind);
	find_session(logind);
	HOOK(logind, &server->events.keyguard, handle_keyguard);
	HOOK(logind, &server->events.settled, handle_settled);
	HOOK(logind, &server->events.config, handle_config);
	return true;
}
