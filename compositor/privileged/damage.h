/*
 * Finds what has changed between a client's captures, by comparing the pictures themselves. The
 * output's own damage would give away where and when a secure window draws.
 */
#pragma once

#include "compositor/scene/capture.h"

/* `history` is a list that starts empty, and that damage_forget() empties again. */
void damage_forget(struct wl_list *history);

/* Remembers a picture of the output, and returns the rows in which the last one differed. */
struct wlr_box damage_update(struct wl_list *history, struct output *output,
                             const struct capture *capture);
