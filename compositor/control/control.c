#include "compositor/control/control.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/un.h>
#include <unistd.h>
#include <wlr/util/log.h>

#include "compositor/control/line_stream.h"
#include "compositor/packages/peer.h"

#define MAX_PEERS 64

struct command_set {
	const struct control_command *commands;
	void *owner;
};

struct control {
	struct server *server;
	int fd;
	struct wl_event_source *listener;
	struct wl_array command_sets;
	struct wl_list peers;
	int subscribers;
	struct hook hooks[1];
};

struct peer {
	struct control *control;
	struct wl_list link;
	struct line_stream stream;
	struct request *request; /* the one that awaits its answer */
	bool subscribed;
};

static void send_object(struct peer *peer, struct json_object *object)
{
	int format = JSON_C_TO_STRING_PLAIN | JSON_C_TO_STRING_NOSLASHESCAPE;
	line_stream_send(&peer->stream, json_object_to_json_string_ext(object, format));
}

static void deliver(void *asker, struct json_object *answer)
{
	struct peer *peer = asker;
	peer->request = NULL;
	send_object(peer, answer);
	line_stream_hold(&peer->stream, false);
}

static void run_command(struct control *control, struct request *request, const char *name)
{
	const struct command_set *set;
	wl_array_for_each (set, &control->command_sets) {
		for (const struct control_command *command = set->commands; command->name; command++) {
			if (strcmp(name, command->name) != 0) {
				continue;
			}
			if (command->needs_harness && !control->server->options.harness) {
				request_fail(request, "%s needs a compositor started with --harness", name);
			} else {
				request->owner = set->owner;
				command->run(request);
			}
			return;
		}
	}
	request_fail(request, "unknown command \"%.80s\"; fanlightctl --help lists them", name);
}

/* Fails the request unless the line is one JSON object. */
static bool parse(struct request *request, const char *line, size_t length)
{
	char *ascii = malloc(length + 1);
	struct json_tokener *tokener = ascii ? json_tokener_new() : NULL;
	if (!tokener) {
		free(ascii);
		request_fail(request, "the compositor is out of memory");
		return false;
	}
	/* When strict, json-c 0.18 takes all beyond ASCII for control characters, so it gets a copy. */
	for (size_t i = 0; i <= length; i++) {
		ascii[i] = (char)(line[i] & 0x80 ? '?' : line[i]);
	}
	json_tokener_set_flags(tokener, JSON_TOKENER_STRICT);
	json_object_put(json_tokener_parse_ex(tokener, ascii, (int)length + 1));
	enum json_tokener_error error = json_tokener_get_error(tokener);
	json_tokener_free(tokener);
	free(ascii);
	if (error != json_tokener_success) {
		request_fail(request, "the request is not valid JSON: %s", json_tokener_error_desc(error));
		return false;
	}
	request->arguments = json_tokener_parse(line);
	if (!json_object_is_type(request->arguments, json_type_object)) {
		request_fail(request, "a request is a JSON object, such as {\"command\": \"windows\"}");
		return false;
	}
	return true;
}

static void handle_line(struct line_stream *stream, const char *line, size_t length)
{
	struct peer *peer = wl_container_of(stream, peer, stream);
	struct request *request = malloc(sizeof(*request));
	if (!request) {
		line_stream_send(stream, NULL);
		return;
	}
	*request = (struct request){.server = peer->control->server, .deliver = deliver, .asker = peer};
	peer->request = request;
	line_stream_hold(stream, true);

	const char *name = NULL;
	if (!line) {
		request_fail(request, "a request is limited to %d bytes", LINE_STREAM_MAX_LINE);
	} else if (parse(request, line, length) && request_string(request, "command", &name)) {
		run_command(peer->control, request, name);
	}
}

static void destroy_peer(struct line_stream *stream)
{
	struct peer *peer = wl_container_of(stream, peer, stream);
	if (peer->request) {
		peer->request->deliver = NULL;
	}
	peer->control->subscribers -= peer->subscribed;
	line_stream_finish(stream);
	wl_list_remove(&peer->link);
	free(peer);
}

static void turn_away(int fd, const char *why)
{
	char line[200];
	int length = snprintf(line, sizeof(line), "{\"ok\":false,\"error\":\"%s\"}\n", why);
	send(fd, line, length, MSG_NOSIGNAL);
}

static void welcome(struct control *control, int fd)
{
	struct peer_facts facts;
	peer_of_socket(&facts, fd, peer_remember(fd));
	if (facts.confined) {
		turn_away(fd, facts.uid == geteuid() ? "a sandboxed program may not control the compositor"
		                                     : "only the compositor's own user may control it");
		return;
	}
	if (wl_list_length(&control->peers) >= MAX_PEERS) {
		char why[100];
		snprintf(why, sizeof(why),
		         "the control socket is at its limit of %d connections; close some", MAX_PEERS);
		turn_away(fd, why);
		return;
	}
	struct peer *peer = calloc(1, sizeof(*peer));
	if (!peer ||
	    !line_stream_init(&peer->stream, control->server->loop, fd, handle_line, destroy_peer)) {
		free(peer);
		return;
	}
	peer->control = control;
	wl_list_insert(&control->peers, &peer->link);
}

static int handle_connection(int listener, uint32_t mask, void *control)
{
	int fd = accept4(listener, NULL, NULL, SOCK_CLOEXEC | SOCK_NONBLOCK);
	if (fd >= 0) {
		welcome(control, fd);
		close(fd);
	}
	return 0;
}

bool control_add_commands(struct control *control, const struct control_command *commands,
                          void *owner)
{
	struct command_set *set = wl_array_add(&control->command_sets, sizeof(*set));
	if (set) {
		*set = (struct command_set){commands, owner};
	}
	return set;
}

void control_subscribe(struct request *request)
{
	struct peer *peer = request->asker;
	peer->control->subscribers += !peer->subscribed;
	peer->subscribed = true;
	peer->stream.linger = true;
}

bool control_has_subscribers(const struct control *control)
{
	return control->subscribers > 0;
}

void control_broadcast(struct control *control, struct json_object *event)
{
	struct peer *peer;
	wl_list_for_each (peer, &control->peers, link) {
		if (peer->subscribed) {
			send_object(peer, event);
		}
	}
	json_object_put(event);
}

/* The Wayland socket's lock is ours, so a file of this name can only be a leftover. */
static bool bind_socket(struct server *server, int fd)
{
	struct sockaddr_un address = {.sun_family = AF_UNIX};
	int length = snprintf(address.sun_path, sizeof(address.sun_path), "%s/%s.fanlight",
	                      getenv("XDG_RUNTIME_DIR"), server->socket);
	if ((size_t)length >= sizeof(address.sun_path)) {
		errno = ENAMETOOLONG;
		return false;
	}
	unlink(address.sun_path);
	if (fchmod(fd, S_IRUSR | S_IWUSR) != 0 ||
	    bind(fd, (struct sockaddr *)&address, sizeof(address)) != 0) {
		return false;
	}
	memcpy(server->control_path, address.sun_path, length + 1);
	return listen(fd, SOMAXCONN) == 0;
}

static void finish(void *part)
{
	struct control *control = part;
	struct peer *peer, *next;
	wl_list_for_each_safe (peer, next, &control->peers, link) {
		destroy_peer(&peer->stream);
	}
	if (control->listener) {
		wl_event_source_remove(control->listener);
	}
	if (control->fd >= 0) {
		close(control->fd);
	}
	if (control->server->control_path[0]) {
		unlink(control->server->control_path);
	}
	wl_array_release(&control->command_sets);
}

bool control_start(struct server *server)
{
	struct control *control = SERVER_ADD_PART(server, struct control, finish);
	if (!control) {
		return false;
	}
	control->server = server;
	server->control = control;
	wl_list_init(&control->peers);

	int fd = socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC | SOCK_NONBLOCK, 0);
	control->fd = fd;
	if (fd >= 0 && bind_socket(server, fd)) {
		control->listener =
			wl_event_loop_add_fd(server->loop, fd, WL_EVENT_READABLE, handle_connection, control);
	} else {
		wlr_log_errno(WLR_ERROR, "Cannot make the control socket in XDG_RUNTIME_DIR");
	}
	return control->listener;
}
