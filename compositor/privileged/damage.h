/*
 * Finds what has changed between a client's captures, by comparing the pictures themselves. The
 * output's own damage would give away where and when a secure window draws.
 */
#pragma once

#include "compositor/scene/capture.h"

/* `history` is a list that starts empty, and that damage_forget() empties again. */
void damage_forget(struct wl_list *history);

/* Whether the last picture had another fingerprint, or there was none. */
bool damage_is_possible(struct wl_list *history, const struct capture_spec *spec,
                        uint64_t fingerprint);

/*
 * Remembers a picture, and returns the rows in which the last one differed. That is all of them if
 * `capture` is NULL, for a picture that has stayed on the GPU.
 */
struct wlr_box damage_update(struct wl_list *history, const struct capture_spec *spec,
                             uint64_t fingerprint, const struct capture *capture);
