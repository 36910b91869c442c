/* Serves zwp_virtual_keyboard_v1 to holders of the input permission. */
#pragma once

#include <wlr/types/wlr_keyboard.h>

#include "compositor/server/server.h"

bool virtual_keyboard_start(struct server *server);

/* The package that runs a keyboard, or NULL if it is a real one. */
const struct package *virtual_keyboard_package(const struct wlr_keyboard *wlr);

/* Releases a key on each of the client's keyboards that holds it. */
void virtual_keyboard_release(struct wl_client *client, uint32_t key);
