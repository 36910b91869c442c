/* Draws an activity's windows small and smooth, into a buffer of their own. */
#pragma once

#include "compositor/outputs/output.h"
#include "compositor/scene/piece.h"

/* Where a task's own picture is in the layout: its frame, without the caption. */
struct rect thumbnail_area(const struct view *task);

/* Visits the surfaces that its thumbnail shows, from the bottom up: its dialogs' too. */
void thumbnail_each_piece(const struct view *task,
                          void (*visit)(const struct piece *piece, void *data), void *data);

/* Whether any window in it is secure. */
bool thumbnail_is_secure(const struct view *task);

/* Its area must not be empty. The caller drops the buffer. NULL on failure. */
struct wlr_buffer *thumbnail_draw(const struct view *task, struct output *output, int width,
                                  int height);
