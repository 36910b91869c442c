/* The part of the shell's protocol that is about packages and their permissions. */
#pragma once

#include "compositor/server/server.h"

/* With a package's name, two such strings still fit into one Wayland message. */
#define SHELL_NAME_SIZE 1000

/* Tells which program the package is, by which the shell finds its name and icon. */
void package_channel_send_program(const struct server *server, struct wl_resource *shell,
                                  const struct package *package);

/* Tells what the package may do, if the user has a say in that. `shell` may be NULL. */
void package_channel_send(const struct server *server, struct wl_resource *shell,
                          const struct package *package);

/* The user's decisions, with the arguments as the shell sent them. Both settle. */
void package_channel_decide(struct server *server, const char *name, uint32_t permission,
                            uint32_t state);
void package_channel_suspend(struct server *server, const char *name, bool suspended);
