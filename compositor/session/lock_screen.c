#include "compositor/session/lock_screen.h"

#include <wlr/util/log.h>

#include "compositor/session/launcher.h"
#include "policy/showing/power.h"
#include "policy/windows/locking.h"

struct lock_screen {
	struct server *server;
	/* As last signalled. Each keyguard has a token of its own. */
	enum lock_state state;
	uint64_t token_id;
	struct hook hooks[1];
};

static void handle_exit(void *data, int status)
{
	const struct server *server = data;
	if (status != 0 && !server->policy->keyguard.locked) {
		wlr_log(WLR_ERROR, "The lock_command ended with status %d, and the session is not locked",
		        status);
	}
}

/* Not as a launch of the user's, which would expect an activity. */
static bool run_locker(struct server *server, const char *command)
{
	struct child_options options = {.handler = handle_exit, .data = server};
	return launcher_detach(server, command, options);
}

const char *lock_screen_engage(struct server *server)
{
	const char *command = server->options.config->lock_command;
	if (*command) {
		return server->policy->keyguard.locker || run_locker(server, command)
		           ? NULL
		           : "/bin/sh cannot be started for the lock_command";
	}
	locking_draw_curtain(server->policy);
	server_settle(server);
	return server->policy->keyguard.token
	           ? NULL
	           : "there is no shell to draw the curtain; set lock_command under [idle]";
}

static void announce(struct lock_screen *screen)
{
	const struct policy *policy = screen->server->policy;
	uint64_t token_id = policy->keyguard.token ? policy->keyguard.token->id : 0;
	if (locking_state(policy) == screen->state && token_id == screen->token_id) {
		return;
	}
	screen->state = locking_state(policy);
	screen->token_id = token_id;
	if (screen->state == LOCK_ABANDONED) {
		wlr_log(WLR_ERROR,
		        "The locker has gone; the session stays locked until a new one opens it");
	}
	wl_signal_emit_mutable(&screen->server->events.keyguard, NULL);
}

static void handle_settled(void *owner, void *data)
{
	struct lock_screen *screen = owner;
	announce(screen);
	const char *failure =
		power_take_lock_request(screen->server->policy) ? lock_screen_engage(screen->server) : NULL;
	if (failure) {
		wlr_log(WLR_ERROR, "Cannot lock the idle session: %s", failure);
	}
}

bool lock_screen_start(struct server *server)
{
	struct lock_screen *screen = SERVER_ADD_PART(server, struct lock_screen, NULL);
	if (screen) {
		screen->server = server;
		HOOK(screen, &server->events.settled, handle_settled);
	}
	return screen;
}
