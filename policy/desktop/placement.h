/* Windows that the user or the desktop places: first position, move, resize and maximize. */
#pragma once

#include "policy/state/state.h"

enum {
	PLACEMENT_CASCADE = 32 /* pixels that a window steps aside, so as not to hide its like */
};

/* Only application types have modes. For others this just repeats the configure. */
void placement_set_mode(struct window *window, enum window_mode mode);

/* Enters or leaves a mode. A fullscreen window notes any other for when it leaves that one. */
void placement_request(struct window *window, enum window_mode mode, bool on);

/*
 * Puts a plain window where its client asks: exactly if it is unmanaged, and otherwise as near as
 * fits the display. A menu moves out from under a bar.
 */
void placement_put(struct window *window, struct rect frame);

/* The client has chosen a size for itself, which ends any request for another. */
void placement_stop_asking(struct window *window);

/* Whether part of the window is out of view, wherever on its display it is put. */
bool placement_is_too_large(const struct window *window);

/* Moves the frame `from` by a distance or, given edges, moves those edges: in the normal mode. */
void placement_drag(struct window *window, uint32_t edges, struct rect from, int dx, int dy);
void placement_end_drag(struct window *window);

/* Lays out a window whose client has committed. `changed` if that has a new size. */
void placement_follow_content(struct window *window, bool changed);

/* Lays a window out for new bars. One that was within `old_area` stays clear of them. */
void placement_follow_bars(struct window *window, struct rect old_area);

/* Takes a window to another display, keeping its position there as far as it fits. */
void placement_set_display(struct window *window, struct display *display, struct rect old_bounds);

/* A dialog that will have to shrink on `display` gets a place, and so a size, to return to. */
void placement_hold_large_dialog(struct window *window, struct rect old_bounds,
                                 const struct display *display);

/* Gives a window the place and size that it once had on a display: exactly, if that still `fits`.
 */
void placement_return(struct window *window, struct display *display, struct rect frame, bool fits);

/* Takes a fullscreen window to the display that its client asks for, if it may go there. */
void placement_fill_display(struct window *window, struct display *display);

/* The same in any mode. */
void placement_send_to(struct window *window, struct display *display);

/* Where the window is in the normal mode, or will be once it is back there and has drawn. */
struct rect placement_normal_frame(const struct window *window);

/* A size or a position as layout parameters give them, which the user and the client may change. */
void placement_suggest_size(struct window *window, int width, int height);
void placement_suggest_position(struct window *window, uint32_t gravity, int x, int y);

/* Takes those back from a window that has yet to draw. */
void placement_withdraw(struct window *window);
