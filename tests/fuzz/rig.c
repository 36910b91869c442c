#include "tests/fuzz/rig.h"

#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <sys/wait.h>
#include <unistd.h>
#include <wlr/interfaces/wlr_output.h>
#include <wlr/types/wlr_scene.h>
#include <wlr/util/log.h>

#include "compositor/clients/connection.h"
#include "compositor/compositor.h"
#include "compositor/config/keymap.h"
#include "compositor/outputs/output.h"
#include "compositor/scene/lift.h"
#include "policy/frames/menu.h"
#include "policy/model/package.h"
#include "policy/model/stack.h"
#include "policy/requests/permission.h"
#include "security-context-v1-client-protocol.h"
#include "tests/policy/invariants.h"

#define MAX_ROUNDS 8

void rig_require(bool condition, const char *rule)
{
	if (!condition) {
		fprintf(stderr, "broken: %s\n", rule);
		abort();
	}
}

void rig_pump(struct rig *rig)
{
	bool busy = true;
	for (int round = 0; busy && round < MAX_ROUNDS; round++) {
		busy = false;
		for (int i = 0; i <= RIG_SHELL; i++) {
			actor_flush(&rig->actors[i]);
		}
		wl_event_loop_dispatch(rig->server->loop, 0);
		wl_display_flush_clients(rig->server->display);
		for (int i = 0; i <= RIG_SHELL; i++) {
			busy |= actor_listen(&rig->actors[i]);
		}
		for (char answer[4096]; recv(rig->control, answer, sizeof(answer), MSG_DONTWAIT) > 0;) {
			busy = true;
		}
	}
	const char *broken = invariants_check(rig->server->policy);
	rig_require(!broken, broken);
}

/* The context's socket has an abstract name of the kernel's choice, and takes one connection. */
static int connect_through_context(struct rig *rig, const char *package)
{
	struct sockaddr_un address = {.sun_family = AF_UNIX};
	socklen_t length = sizeof(address);
	int listener = socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0), lifeline[2];
	int fd = socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0);
	rig_require(bind(listener, (struct sockaddr *)&address, sizeof(sa_family_t)) == 0 &&
	                listen(listener, 1) == 0 && pipe2(lifeline, O_CLOEXEC) == 0 &&
	                getsockname(listener, (struct sockaddr *)&address, &length) == 0 &&
	                connect(fd, (struct sockaddr *)&address, length) == 0,
	            "there are descriptors to spare");
	void *manager = actor_find(&rig->actors[0], "wp_security_context_manager_v1");
	if (manager) {
		struct wp_security_context_v1 *context =
			wp_security_context_manager_v1_create_listener(manager, listener, lifeline[0]);
		wp_security_context_v1_set_app_id(context, package);
		wp_security_context_v1_commit(context);
		wp_security_context_v1_destroy(context);
		rig_pump(rig);
		rig_pump(rig);
	}
	close(listener);
	close(lifeline[0]);
	close(lifeline[1]);
	return fd;
}

static int connect_directly(struct rig *rig)
{
	int fds[2];
	rig_require(socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, fds) == 0,
	            "there is a socket to spare");
	struct package *package =
		connection_client(wl_client_create(rig->server->display, fds[0]))->package;
	for (enum permission permission = 0; permission < PERMISSION_COUNT; permission++) {
		permission_decide(package, permission, STATE_GRANTED);
	}
	server_settle(rig->server);
	return fds[1];
}

static int connect_as_shell(struct rig *rig)
{
	int fds[2];
	rig_require(socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, fds) == 0 &&
	                connection_create_shell(rig->server, fds[0]),
	            "the shell has its connection");
	return fds[1];
}

static int connect_actor(struct rig *rig, unsigned index)
{
	static const char *const packages[RIG_SHELL + 1] = {NULL, "p1", "p2"};
	if (!packages[index]) {
		return index == RIG_SHELL ? connect_as_shell(rig) : connect_directly(rig);
	}
	rig_actor(rig, 0);
	return connect_through_context(rig, packages[index]);
}

struct actor *rig_actor(struct rig *rig, unsigned index)
{
	struct actor *actor = &rig->actors[index];
	if (!actor->display) {
		actor_connect(actor, connect_actor(rig, index), &rig->hearsay);
		rig_pump(rig);
		rig_pump(rig);
	}
	return actor;
}

void rig_run(struct rig *rig, unsigned index, const char *script, struct dice *dice)
{
	struct actor *actor = rig_actor(rig, index);
	do {
		script = actor_run(actor, script, dice);
		rig_pump(rig);
	} while (*script++ == '|');
}

void rig_send(struct rig *rig, const void *bytes, size_t size)
{
	send(rig->control, bytes, size, MSG_DONTWAIT | MSG_NOSIGNAL);
	rig_pump(rig);
}

void rig_command(struct rig *rig, const char *format, ...)
{
	char line[256];
	va_list arguments;
	va_start(arguments, format);
	int length = vsnprintf(line, sizeof(line) - 1, format, arguments);
	va_end(arguments);
	if (getenv("WAYLAND_DEBUG")) {
		fprintf(stderr, "%s\n", line);
	}
	line[length] = '\n';
	rig_send(rig, line, length + 1);
}

static void check_scene_order(const struct server *server)
{
	const struct window *below = NULL;
	const struct wlr_scene_node *node;
	wl_list_for_each (node, &server->trees.windows->children, link) {
		const struct window *window = node->data ? ((struct view *)node->data)->window : NULL;
		if (lift_is_node(node)) {
			rig_require(!node->enabled || !window || !below ||
			                stack_compare(below, menu_ceiling(window)) <= 0,
			            "a popup covers no more than the policy lets it");
			continue;
		}
		rig_require(!window || !below || stack_compare(below, window) < 0,
		            "the scene is in the stack's order");
		below = window ? window : below;
	}
}

void rig_render(struct rig *rig)
{
	struct output *output;
	wl_list_for_each (output, &rig->server->outputs, link) {
		wlr_output_send_frame(output->wlr);
	}
	check_scene_order(rig->server);
}

/* No key may start a program. */
static void configure(struct config *config)
{
	static const char *const keys[][2] = {
		{"defaults", "false"}, {"F1", "next"},       {"F2", "minimize"}, {"F3", "maximize"},
		{"F4", "snap_left"},   {"F5", "fullscreen"}, {"F6", "back"},     {"F7", "home"},
	};
	config_init(config);
	config->animation_speed = 1;
	config->remember_places = true;
	config->navigation = NAVIGATION_GESTURES;
	for (size_t i = 0; i < COUNT(keys); i++) {
		char cause[200];
		struct ini_file_entry entry = {"keys", keys[i][0], keys[i][1], .place = {"rig", 1}};
		config_keys_add(&config->keys, &entry, &config->warnings, cause, sizeof(cause));
	}
}

/* The linker sends the compositor's calls here, so that all rigs of a process share one keymap. */
/* NOLINTBEGIN(*-identifier-naming,*-reserved-identifier,cert-dcl*): the names are the linker's. */
struct xkb_keymap *__real_keymap_compile(const struct keymap_names *names);
struct xkb_keymap *__wrap_keymap_compile(const struct keymap_names *names);

struct xkb_keymap *__wrap_keymap_compile(const struct keymap_names *names)
{
	static const struct keymap_names defaults;
	static struct xkb_keymap *shared;
	if (memcmp(names, &defaults, sizeof(defaults)) != 0) {
		return __real_keymap_compile(names);
	}
	shared = shared ? shared : __real_keymap_compile(names);
	return shared ? xkb_keymap_ref(shared) : NULL;
}
/* NOLINTEND(*-identifier-naming,*-reserved-identifier,cert-dcl*) */

static void keep_quiet(const char *format, va_list arguments)
{
}

static struct rig *create(bool x11)
{
	struct rig *rig = calloc(1, sizeof(*rig));
	rig_require(rig, "there is memory");
	setenv("WLR_BACKENDS", "headless", 1);
	setenv("WLR_RENDERER", "pixman", 1);
	/* wlroots' built-in cursors, since it would read a whole theme for each rig and each scale. */
	setenv("XCURSOR_PATH", "/nonexistent", 1);
	wlr_log_init(WLR_SILENT, NULL);
	if (!getenv("WAYLAND_DEBUG")) {
		wl_log_set_handler_client(keep_quiet);
	}
	configure(&rig->config);
	rig->config.xwayland = x11;
	rig->server = compositor_create(
		&(struct server_options){320, 240, .harness = true, .config = &rig->config});
	rig_require(rig->server, "the compositor starts");

	struct sockaddr_un address = {.sun_family = AF_UNIX};
	memcpy(address.sun_path, rig->server->control_path, sizeof(address.sun_path));
	rig->control = socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0);
	rig_require(connect(rig->control, (struct sockaddr *)&address, sizeof(address)) == 0,
	            "the control socket listens");
	rig_pump(rig);
	rig_command(rig, "{\"command\":\"clock freeze\"}");
	rig_command(rig, "{\"command\":\"grant\",\"package\":\"p1\",\"permission\":\"overlay\"}");
	return rig;
}

struct rig *rig_create(void)
{
	return create(false);
}

struct rig *rig_create_with_x11(void)
{
	return create(true);
}

void rig_destroy(struct rig *rig)
{
	compositor_destroy(rig->server);
	for (int i = 0; i <= RIG_SHELL; i++) {
		actor_disconnect(&rig->actors[i]);
	}
	close(rig->control);
	config_finish(&rig->config);
	free(rig);
	/* A compositor does not wait for the programs that it has launched. */
	while (waitpid(-1, NULL, WNOHANG) > 0) {
	}
}
