/*
 * Has the shell draw a caption for each window that keeps a strip for one (view.h). The shell adds
 * it as a sub-window, so it moves, hides and ends with its window without being told.
 */
#pragma once

#include "compositor/server/server.h"

bool captions_start(struct server *server);

/* Names the fanlight_shell_v1 to tell, or NULL, and tells it of every caption. */
void captions_set_shell(struct server *server, struct wl_resource *shell);

/* The user has pressed the close button of the window with this token. */
void captions_close(struct server *server, const char *token);
