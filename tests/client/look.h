/* Finds the demos' shared look on the screen. They draw in their own time, so these wait. */
#pragma once

#include <fanlight/view.h>

#include "tests/fixture/fixture.h"

/* LOOK(ACCENT) is FANLIGHT_COLOR_ACCENT as the screen has it. */
#define LOOK(name) (FANLIGHT_COLOR_##name & 0xffffff)

/* Waits for the one thing on the screen that is in the accent colour, and clicks its middle. */
void look_click_accent(void);
