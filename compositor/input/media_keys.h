/* Volume, brightness and media keys: runs media_keys.sh for each, and shows what it says. */
#pragma once

#include "compositor/seat/seat.h"

/* Sets `seat->media_keys`. */
bool media_keys_start(struct server *server);

/* A key that changes a level repeats until media_keys_release(). */
void media_keys_press(struct media_keys *keys, enum action action);
void media_keys_release(struct media_keys *keys);
