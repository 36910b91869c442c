/* Waits until no screen shows a picture that was drawn before now. */
#pragma once

#include "compositor/server/server.h"

/* Embedded in its owner. */
struct repaint {
	struct wl_list laggards;
	void (*done)(struct repaint *repaint);
};

/* Calls `done` once, and at once if no screen is lit. False, with no call, if memory is short. */
bool repaint_await(struct repaint *repaint, struct server *server,
                   void (*done)(struct repaint *repaint));

/* The owner calls this before it goes. It does nothing to one that is done. */
void repaint_cancel(struct repaint *repaint);
