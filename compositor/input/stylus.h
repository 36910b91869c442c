/* A pen as apps see it through tablet-v2. The pointer says which surface that is. */
#pragma once

#include <wlr/types/wlr_tablet_v2.h>

#include "compositor/input/hit.h"
#include "compositor/seat/seat.h"

/* Starts zeroed, but for `seat`. Without a tool or a tablet it reaches no surface. */
struct stylus {
	struct seat *seat;
	struct wlr_tablet_v2_tablet_tool *tool;
	struct wlr_tablet_v2_tablet *tablet;
	struct hit at; /* its surface is NULL unless an app hears of the pen */
	struct hook hooks[3]; /* while one does */
};

/* Moves onto the surface if its app takes pens, and otherwise off any. Returns which. */
bool stylus_point_at(struct stylus *stylus, struct hit hit);

/* `code` is BTN_TOUCH for the tip. False if it is for the app to hear as a mouse's button. */
bool stylus_press(struct stylus *stylus, uint32_t code, bool down);

/* The mouse's button that stands for the tip, or for a button of the pen. */
uint32_t stylus_mouse_button(uint32_t code);
