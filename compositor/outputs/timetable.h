/* Tells the policy the local time, whenever that may matter to a display's schedule. */
#pragma once

#include <time.h>

#include "compositor/server/server.h"

/* Sets `server->timetable`. */
bool timetable_start(struct server *server);

/* Under the harness, where the date moves with the server's clock. It settles. */
void timetable_set_date(struct timetable *timetable, time_t date);

/* The date once the harness has set it or frozen the clock, or else -1. */
time_t timetable_test_date(const struct timetable *timetable);
