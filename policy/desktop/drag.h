/* A contact that moves or resizes a window, pulls it out of its mode, or snaps it to an edge. */
#pragma once

#include "policy/state/state.h"

/*
 * Lets the contact move its window or, given edges, resize it. False if the window cannot be. A
 * contact on a caption passes to the caption's window.
 */
bool drag_begin(struct contact *contact, uint32_t edges);

/* Lets a contact that drags data take a window along, by a point in its frame. As drag_begin(). */
bool drag_carry(struct contact *contact, struct window *window, int x, int y);

/* The contact has moved. */
void drag_follow(struct contact *contact);

/* `dropped` if the user has let go, rather than the window having gone. */
void drag_end(struct contact *contact, bool dropped);
