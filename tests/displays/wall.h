/* A second display of 800x600 to the right of the first, and an app that may do anything there. */
#pragma once

#include "tests/fixture/fixture.h"

#define FIRST "HEADLESS-1"
#define SECOND "HEADLESS-2"
#define PANEL "org.example.Panel"

#define ASSERT_AREA_ON(display, color, expected) \
	ck_assert_str_eq(screen_area(screen_capture(display), color), expected)

void wall_plug(void);
void wall_unplug(const char *display);

/* Its package holds `system`. */
struct app *wall_connect(void);

/* Runs wlr-randr with these arguments. */
void wall_randr(const char *arguments);

/* A new activity's full-size window. */
struct win *wall_activity(struct app *app, const char *title, uint32_t color, const char *display,
                          uint32_t flags);
