/*
 * Finds what has changed between a client's captures. That is the output's own damage, unless
 * anything secure is in the scene: then it would give away where and when that draws, and the
 * pictures themselves are compared.
 */
#pragma once

#include "compositor/scene/readback.h"

/* `history` is a list that starts empty, and that damage_forget() empties again. */
void damage_forget(struct wl_list *history);

/* Whether the last picture had another fingerprint, or there was none. */
bool damage_is_possible(struct wl_list *history, const struct capture_spec *spec,
                        const struct capture_survey *survey);

/* Whether only the picture's pixels can tell what has changed. */
bool damage_needs_pixels(const struct capture_spec *spec, const struct capture_survey *survey);

/*
 * Remembers a picture, and returns the box in which the last one differed. That is all of it if
 * pixels are needed and `capture` is NULL, for a picture that has stayed on the GPU.
 */
struct wlr_box damage_update(struct wl_list *history, const struct capture_spec *spec,
                             const struct capture_survey *survey, const struct capture *capture);
