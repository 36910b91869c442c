#include "compositor/x11/x11_program.h"

#include <stdlib.h>

#include "compositor/packages/launches.h"
#include "policy/requests/client.h"
#include "policy/routing/response.h"

/* The process is left alone: it may be an ssh that forwards other programs too. */
static void cut_off(struct guest *guest)
{
	struct x11_program *program = wl_container_of(guest, program, guest);
	xcb_connection_t *connection = wlr_xwayland_get_xwm_connection(program->xwayland->wlr);
	struct x11_member *member;
	wl_list_for_each (member, &program->members, link) {
		/* All but the first for each connection fail, which is of no interest. */
		xcb_discard_reply(connection,
		                  xcb_kill_client_checked(connection, member->x->window_id).sequence);
	}
	xcb_flush(connection);
}

static struct x11_program *find_or_create(struct xwayland *xwayland, pid_t pid)
{
	struct x11_program *program;
	wl_list_for_each (program, &xwayland->programs, link) {
		if (program->guest.pid == pid && program->guest.client) {
			return program;
		}
	}
	struct server *server = xwayland->server;
	if (!server->x11.client || !(program = calloc(1, sizeof(*program)))) {
		return NULL;
	}
	*program = (struct x11_program){.guest = {.pid = pid, .kill = cut_off}, .xwayland = xwayland};
	struct user user = {0};
	const char *origin = launches_find(server->launches, pid, &user);
	if (!connection_add_guest(server->x11.client, &program->guest,
	                          user.name[0] ? &user : &server->policy->user)) {
		free(program);
		return NULL;
	}
	if (origin) {
		client_set_origin(program->guest.client, origin);
	}
	wl_list_init(&program->members);
	wl_list_insert(&xwayland->programs, &program->link);
	return program;
}

bool x11_program_join(struct xwayland *xwayland, struct x11_member *member,
                      struct wlr_xwayland_surface *x)
{
	member->x = x;
	member->program = find_or_create(xwayland, x->pid);
	if (member->program) {
		wl_list_insert(&member->program->members, &member->link);
	}
	return member->program;
}

void x11_program_leave(struct x11_member *member)
{
	struct x11_program *program = member->program;
	if (member->probe) {
		wl_event_source_remove(member->probe);
	}
	wl_list_remove(&member->link);
	if (wl_list_empty(&program->members)) {
		wl_list_remove(&program->link);
		connection_remove_guest(&program->guest);
		server_settle(program->xwayland->server);
		free(program);
	} else if (program->guest.client) {
		/* A ping to this window is never answered, but to destroy it is as good a sign of life. */
		response_clear(program->guest.client);
		server_settle(program->xwayland->server);
	}
}

bool x11_program_speaks(const struct x11_member *member, enum x11_atom protocol)
{
	for (size_t i = 0; i < member->x->protocols_len; i++) {
		if (member->x->protocols[i] == member->program->xwayland->atoms[protocol]) {
			return true;
		}
	}
	return false;
}

static void send_ping(void *data)
{
	struct x11_member *member = data;
	struct server *server = member->program->xwayland->server;
	struct client *client = member->program->guest.client;
	member->probe = NULL;
	if (client) {
		if (!client->response.overdue) {
			wlr_xwayland_surface_ping(member->x);
		}
		response_expect(client, server_now(server));
		server_settle(server);
	}
}

void x11_program_probe(struct x11_member *member)
{
	if (!member->probe && x11_program_speaks(member, ATOM_NET_WM_PING)) {
		member->probe =
			wl_event_loop_add_idle(member->program->xwayland->server->loop, send_ping, member);
	}
}

struct x11_member *x11_program_find(struct xwayland *xwayland, xcb_window_t id)
{
	struct x11_program *program;
	wl_list_for_each (program, &xwayland->programs, link) {
		struct x11_member *member;
		wl_list_for_each (member, &program->members, link) {
			if (member->x->window_id == id) {
				return member;
			}
		}
	}
	return NULL;
}

void x11_program_answer(struct xwayland *xwayland, xcb_window_t id)
{
	const struct x11_member *member = x11_program_find(xwayland, id);
	if (member && member->program->guest.client) {
		response_clear(member->program->guest.client);
		server_settle(xwayland->server);
	}
}
