/*
 * Some toolkits destroy a window's surface to hide it. Its parameters are then an orphan, which
 * waits for the client's next toplevel of the same name.
 */
#pragma once

#include "compositor/scene/view.h"

/* Embedded in its owner. */
struct orphan {
	char *title, *app_id; /* of the last window */
	uint32_t traits; /* what tells windows with no title apart */
	bool secure;
	struct wl_list link; /* empty unless it waits */
};

void orphan_init(struct orphan *orphan);
void orphan_finish(struct orphan *orphan);

/* While the view lives: its names are gone by the time that its surface is. */
void orphan_note_names(struct orphan *orphan, const struct view *view);

void orphan_wait(struct orphan *orphan, struct wl_client *client, bool secure);
void orphan_stop_waiting(struct orphan *orphan);

/* The one that waits for this view, or NULL. `secure` is set if any of the client's is. */
struct orphan *orphan_find(const struct view *view, bool *secure);

/* So too the secrecy that the user or a rule gave a plain window waits for one of the same name. */
void orphan_leave_secret(const struct view *view);
bool orphan_take_secret(const struct view *view);
