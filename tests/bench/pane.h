/* A toplevel that shows a buffer which is drawn once, so that the client costs next to nothing. */
#pragma once

#include "client/plain/toplevel.h"
#include "tests/bench/subject.h"

struct pane {
	struct plain_toplevel toplevel;
	bool configured, framed;
};

/* A buffer with a pattern in about that colour. It has an alpha channel only if the colour is
 * translucent. */
struct wl_buffer *pane_paint(struct subject *subject, int width, int height, uint32_t argb);

/* Makes the surface and its role. The caller keeps `pane` in place. */
void pane_init(struct pane *pane, struct subject *subject);

/* Commits, waits for the configure, and commits the buffer. */
void pane_map(struct pane *pane, struct subject *subject, struct wl_buffer *buffer);

/* Commits a buffer, all of it damaged. */
void pane_draw(struct pane *pane, struct wl_buffer *buffer);

/* Has `framed` set once the next commit is on screen. */
void pane_ask_for_frame(struct pane *pane);
