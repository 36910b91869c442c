/* The cast that this folder's scenarios share. */
#pragma once

#include "tests/fixture/fixture.h"

#define NOTES "org.example.Notes"
#define BUBBLE "org.example.Bubble"
#define PANEL "org.example.Panel"

#define WHOLE_SCREEN "0 0 1280 720"
#define CENTRED "440 210 400 300" /* where a plain window of the default size opens */

#define SHORT FANLIGHT_TOAST_DURATION_SHORT
#define LONG FANLIGHT_TOAST_DURATION_LONG

/* For WIN_OPEN(): a frame that is measured from the container's top left corner. */
#define AT(left, top, wide, high) \
	.gravity = LEFT_TOP, .x = (left), .y = (top), .width = (wide), .height = (high)

/* Connects as a package that holds `permission`. */
struct app *scene_app_with(const char *package, const char *permission);

/* Starts an activity whose main window fills the screen. The activity's token is `spec.token`. */
struct win *scene_activity(struct app *app, const char *title, uint32_t color);

/* A red overlay called "bubble" at 100 300 64 64, from BUBBLE on a new connection. */
struct win *scene_bubble(uint32_t flags);

/* Adds the window of a custom toast whose turn it is, at 540 600 200 50. */
struct win *scene_toast_window(struct app *app, const struct app_toast *toast, uint32_t color);

/* A blue foot called "foot" that fills the empty screen, and prints each line typed into it. */
struct process *scene_foot(void);

/* Starts Xvfb, and points DISPLAY at it. */
struct process *scene_x_server(void);
