/* Gives each Wayland client its counterpart in the policy, for as long as it is connected. */
#pragma once

#include "compositor/server/server.h"

/* A program behind another's connection, as those of X11 are. Its owner sets `pid` and `kill`. */
struct guest {
	pid_t pid;
	void (*kill)(struct guest *guest);
	struct client *client; /* NULL once the connection has ended */
	struct wl_list link;
};

bool connection_start(struct server *server);

/* NULL once the client is on its way out, or if memory is short, which ends it. */
struct client *connection_client(const struct wl_client *wl_client);

/* The same, for the client that holds a resource. */
struct client *connection_client_of(struct wl_resource *resource);

/* Gives a guest a client of its own, in the connection's package. */
bool connection_add_guest(struct wl_client *wl_client, struct guest *guest,
                          const struct user *user);

/* The caller settles. */
void connection_remove_guest(struct guest *guest);

/* The process behind a client, or 0. */
pid_t connection_pid(const struct client *client);

/*
 * The folder in /proc of the process that made the connection, which the caller closes. It is -1 if
 * that process has ended, is out of sight, or is the compositor itself.
 */
int connection_open_process(const struct client *client);

/* A client of the process that now has this pid, or NULL. One with a security context is first. */
const struct client *connection_find_process(struct server *server, pid_t pid);

/* The clients of a client's process: the first for NULL, and after that the others. */
const struct client *connection_next_of_process(const struct client *client,
                                                const struct client *after);

/*
 * Cuts the connection, and kills its process unless that serves other packages too. A guest leaves
 * its host's connection standing.
 */
void connection_kill(const struct client *client);

/* The same, but it leaves the process to notice. */
void connection_end(const struct client *client);

/* Takes `fd`, and makes it the connection of the shell's package, in place of any earlier one. */
bool connection_create_shell(struct server *server, int fd);
void connection_drop_shell(struct server *server);

/* Says that it has made a virtual keyboard or an input method. The first time is signalled. */
void connection_note_typing(struct wl_client *wl_client);
bool connection_types(const struct wl_client *wl_client);

/* Whether this connection is confined, whatever the others of its package are. */
bool connection_is_sandboxed(const struct wl_client *wl_client);

/* Bits for connection_keep(). Those below them are globals.c's. */
#define CONNECTION_LEFT_DECORATION (1U << 16)
#define CONNECTION_KEPT_DECORATION (1U << 17)

/* Whether `set` is true, or was in an earlier call with this bit. */
bool connection_keep(const struct wl_client *wl_client, uint32_t bit, bool set);

/* Gives the client and the log the cause. It is served no further, and goes in the next round. */
__attribute__((format(printf, 2, 3))) void connection_cut_off(struct wl_client *wl_client,
                                                              const char *format, ...);
