/*
 * A renderer for machines without a GPU, with the picture of wlroots' pixman one for less work. A
 * pass only collects layers. At its end cells.c finds which of them lie on each other, stills.c
 * replaces those that have not changed with a picture of them, and paint.c draws what is left.
 */
#pragma once

#include <wlr/render/wlr_renderer.h>

/* Without `vectors` it leaves all pixels to pixman, as on a processor that it has no code for. */
struct wlr_renderer *renderer_create(struct wl_event_loop *loop, bool vectors);

/* How much memory it holds for layers that stand still. It must be one of ours. */
size_t renderer_cached_bytes(const struct wlr_renderer *renderer);
