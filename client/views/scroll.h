/*
 * A column that scrolls when it lacks room: by wheel, by finger, and to keep the focus in view.
 * For dialogs and fanlight-shell, and no part of the API.
 */
#pragma once

#include <fanlight/view.h>

/* It shows its first child, and leaves `spare` pixels of the height that it is offered unused. */
struct fanlight_view *fanlight_private_scroll_create(struct fanlight_context *context, int spare);

/* Has it go on for a while after a finger that leaves it at speed. */
void fanlight_private_scroll_let_coast(struct fanlight_view *view);

/* The width of the strip that a scrollbar takes. */
#define SCROLL_GUTTER 8

/* Draws a scrollbar's thumb at the right edge. The last three lengths are in any one unit. */
void fanlight_private_scroll_draw_thumb(cairo_t *cr, double width, double height, double shown,
                                        double hidden, double offset);

/* The touch callback by which a view lets the column around it scroll, or NULL if there is none. */
fanlight_touch_func scroll_touch_func(struct fanlight_view *view);
