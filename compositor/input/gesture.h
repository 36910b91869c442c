/* Follows one finger, or the pressed pointer, for as long as the policy lets a window hold it. */
#pragma once

#include "compositor/input/hit.h"

struct gesture {
	int id; /* the contact's, in the policy */
	struct view *view; /* who hears of it; NULL for nobody */
	double x, y;
	uint32_t obscured;
};

/*
 * Rounds a device's coordinate down to what the protocols can carry. Devices report fractions of
 * the layout, and without this the noise of that division turns a drag of 160 pixels into 159.
 */
double gesture_snap(double coordinate);

/* Returns the surface that the press goes to, if any. */
struct hit gesture_down(struct gesture *gesture, struct server *server, double x, double y);

/* In place of gesture_down(), for the pointer: it moves or resizes the window, unheard. */
void gesture_seize(struct gesture *gesture, struct window *window, double x, double y, bool resize);

enum gesture_step {
	GESTURE_STILL, /* it is there already */
	GESTURE_MOVED,
	GESTURE_SLIPPED, /* into another window, for which gesture_begin() follows */
};

enum gesture_step gesture_move(struct gesture *gesture, struct server *server, double x, double y);

/* Tells the view that holds the contact of a press, and returns the surface that it goes to. */
struct hit gesture_begin(struct gesture *gesture, struct server *server);

/* Tells the view. gesture_end() follows, once the seat has sent its own event. */
void gesture_up(struct gesture *gesture);
void gesture_end(struct gesture *gesture, struct server *server);

/* Whether the policy has taken the contact from its view. Ask after every settle. */
bool gesture_is_lost(const struct gesture *gesture, struct server *server);

/* Tells the view, which hears no more of it. */
void gesture_cancel(struct gesture *gesture);
