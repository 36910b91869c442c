/*
 * A pointer, a touchscreen, a pen and a keyboard that play a script. Their events take the same way
 * as those of real devices.
 */
#pragma once

#include <wlr/types/wlr_keyboard.h>
#include <wlr/types/wlr_pointer.h>
#include <wlr/types/wlr_tablet_tool.h>
#include <wlr/types/wlr_touch.h>

#include "compositor/harness/receipt.h"
#include "compositor/server/server.h"

struct puppet_step {
	enum {
		PUPPET_MOVE, /* x, y */
		PUPPET_BUTTON, /* code, down */
		PUPPET_SCROLL, /* code is the number of clicks */
		PUPPET_SCROLL_SIDEWAYS,
		PUPPET_SWIPE, /* code is the number of fingers, and x, y how far they go */
		PUPPET_FINGER, /* code, down, x, y */
		PUPPET_FINGER_MOVE, /* code, x, y */
		PUPPET_PEN, /* code is its pressure in percent, down its button; x, y */
		PUPPET_PEN_AWAY,
		PUPPET_KEY, /* code, down */
		PUPPET_WAIT, /* until the clients have caught up */
	} action;
	int code;
	bool down;
	double x, y;
};

/* Owns its members. It starts zeroed. */
struct puppet_script {
	struct wl_array steps;
	struct xkb_keymap *keymap; /* what the keys mean while it plays; NULL for the user's layout */
	bool out_of_memory;
};

struct puppet {
	struct server *server;
	struct wlr_pointer pointer;
	struct wlr_touch touch;
	struct wlr_tablet tablet; /* plugged in when it is first used */
	struct wlr_tablet_tool pen;
	bool pen_is_near;
	struct wlr_keyboard keyboard;
	struct xkb_keymap *layout;
	struct hook hooks[1];
	struct receipt receipt;

	const struct puppet_script *script; /* NULL unless playing */
	size_t next;
	void (*done)(struct puppet *puppet);
};

void puppet_script_add(struct puppet_script *script, struct puppet_step step);
void puppet_script_finish(struct puppet_script *script);

/* Plugs the devices in. Call puppet_finish() even if it fails. */
bool puppet_init(struct puppet *puppet, struct server *server, void (*done)(struct puppet *puppet));
void puppet_finish(struct puppet *puppet);

/* Takes one step at once, and waits for nobody. Not for PUPPET_WAIT. */
void puppet_act(struct puppet *puppet, struct puppet_step step);

/* Calls `done` from the event loop once clients have read it all. The script lasts till then. */
void puppet_play(struct puppet *puppet, const struct puppet_script *script);
