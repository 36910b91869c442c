/* Turns the seat's events into touches and keys for the root that they are meant for. */
#pragma once

#include "client/views/root.h"

bool input_start(struct fanlight_app *app);

/* Takes the compositor's account of a gesture, which comes just before the seat's. */
void input_follow_gesture(struct root *root, const struct fanlight_gesture *gesture);

/* The serial of the last press, with which a window can be moved. */
uint32_t input_serial(const struct fanlight_app *app);
