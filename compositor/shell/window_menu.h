/*
 * Has the shell show one window's menu at a time, keeps that up to date, and carries out what the
 * user chooses there. The server's `menu` signal opens it, and so does a long press on a title bar.
 */
#pragma once

#include "compositor/server/server.h"

/* Sets `server->window_menu`. */
bool window_menu_start(struct server *server);

/* Names the fanlight_shell_v1 to tell, or NULL. */
void window_menu_set_shell(struct server *server, struct wl_resource *shell);

/* As fanlight_shell_v1.choose. It settles. */
void window_menu_choose(struct server *server, uint32_t id, uint32_t item, uint32_t value,
                        const char *display);
