/* Turns a display with the device that it is part of, unless the user has locked it. */
#pragma once

#include "compositor/outputs/output.h"

/* As when the device lies flat. */
#define ROTATION_UNKNOWN (-1)

/* Sets `server->rotation`. */
bool rotation_start(struct server *server);

/* The display that turns. NULL if there is none, or the config wants none to. */
struct output *rotation_output(const struct rotation *rotation);

/* Whether a reading would count now. A settle follows each change of this and the next two. */
bool rotation_needs_sensor(const struct rotation *rotation);

/* Whether there are both a display to turn and a sensor. */
bool rotation_is_available(const struct rotation *rotation);

bool rotation_is_locked(const struct rotation *rotation);
void rotation_set_locked(struct rotation *rotation, bool locked);

/* Whether there is a sensor, and by how many quarters the device is turned clockwise. */
void rotation_report(struct rotation *rotation, bool present, int quarters);
