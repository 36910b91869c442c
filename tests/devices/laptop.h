/* A compositor in the test's own process, for the test to plug devices into. */
#pragma once

#include <wlr/types/wlr_output.h>

#include "compositor/server/server.h"
#include "tests/fixture/fixture.h"

/* It has one display, HEADLESS-1, of 1280x720. */
struct server *laptop_start(void);
void laptop_stop(void);

/* Adds a display of 800x600. `name` may be NULL. */
struct wlr_output *laptop_plug(const char *name);
