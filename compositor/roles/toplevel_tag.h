/* Serves xdg-toplevel-tag: an untranslated name for a window's purpose, which rules can match. */
#pragma once

#include <wlr/types/wlr_xdg_shell.h>

#include "compositor/server/server.h"

bool toplevel_tag_start(struct server *server);

/* NULL if it has none. */
const char *toplevel_tag_of(struct wlr_xdg_toplevel *xdg);
