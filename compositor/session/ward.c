#include "compositor/session/ward.h"

#include <wlr/backend/session.h>

#include "compositor/scene/view.h"
#include "compositor/seat/ping.h"
#include "policy/model/program.h"
#include "policy/requests/supervision.h"

#define GRACE_MS 2000
#define STATUS_CANNOT_RUN 127

static void handle_exit(void *data, int status)
{
	struct ward *ward = data;
	struct server *server = ward->server;
	ward->role->clean_up(ward);
	ward->child = NULL;
	int64_t now = server_now(server);
	supervision_note_exit(ward->program, now);
	int64_t next = ward->program->starts_at;
	ward->role->ended(ward, status, next == TIME_NEVER ? -1 : (int)(next - now));
	server_settle(server);
}

static void start(struct ward *ward)
{
	ward->child =
		ward->role->spawn(ward, (struct child_options){.handler = handle_exit, .data = ward});
	if (!ward->child) {
		handle_exit(ward, STATUS_CANNOT_RUN);
	}
}

static void ask(const struct ward *ward)
{
	/* On another console no frames come, and many a toolkit blocks until one does. */
	if (ward->server->session && !ward->server->session->active) {
		return;
	}
	for (const struct client *client = NULL;
	     (client = program_next_client(ward->program, client));) {
		const struct window *window = supervision_window_to_ask(client);
		if (window) {
			ping_ask(ward->server, ((struct view *)window->data)->surface);
		}
	}
}

static void handle_settled(void *owner, void *data)
{
	struct ward *ward = owner;
	switch (supervision_take_order(ward->program)) {
	case ORDER_START:
		start(ward);
		break;
	case ORDER_ASK:
		ask(ward);
		break;
	case ORDER_END:
		child_terminate(ward->child, GRACE_MS);
		break;
	case ORDER_KILL:
		child_kill(ward->child);
		break;
	case ORDER_NONE:
		break;
	}
}

bool ward_init(struct ward *ward, struct server *server, const struct ward_role *role,
               const char *package, const struct program_settings *settings)
{
	*ward =
		(struct ward){server, role, .program = supervision_add(server->policy, package, settings)};
	if (ward->program) {
		HOOK(ward, &server->events.settled, handle_settled);
	}
	return ward->program;
}

void ward_finish(struct ward *ward)
{
	if (ward->program) {
		UNHOOK(ward);
		supervision_remove(ward->program);
	}
}
