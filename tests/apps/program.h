/*
 * Works a real program as a user does, with the shell and animations on. A `title` is a shell
 * pattern. Each step waits for its outcome, and most leave a numbered screenshot.
 *
 *     program_begin("gimp", "");
 *     program_start("gimp %s", picture);
 *     program_await("*300x200 – GIMP");
 *     program_open_menu("Alt_L+i");
 *     ctl_key("s");
 *     program_await("Scale Image");
 */
#pragma once

#include "tests/fixture/desk.h"

/* Starts the session. `name` is that of the screenshots, and `config` the rest of the file. */
void program_begin(const char *name, const char *config);

/* Goes before a command, to make any toolkit use X11. */
#define ON_X11 "env -u WAYLAND_DISPLAY GDK_BACKEND=x11 QT_QPA_PLATFORM=xcb"

/* Starts it in the home folder. The scripts in programs/ are on its PATH. */
PRINTF(1) struct process *program_start(const char *format, ...);

/* For what no event announces: looks again until `condition` holds, or keeps a picture and fails.
 */
#define UNTIL(condition) UNTIL_AS(#condition, condition)

#define UNTIL_AS(what, condition) \
	do { \
		for (time_t deadline_ = loop_deadline(); !(condition);) { \
			ck_assert_msg(program_bide(deadline_), "gave up waiting for %s. The windows are %s", \
			              what, program_windows()); \
		} \
	} while (0)

bool program_bide(time_t deadline);
const char *program_windows(void);

/* The frame of the top visible window with that title. It is empty if there is none. */
struct fanlight_frame program_frame(const char *title);

/* A field of that window, which has to be there, in the list of windows. */
const char *program_field(const char *title, const char *field);

/* Does `fanlightctl window` to it. */
void program_act(const char *title, const char *action);

/* Waits until it has the keyboard, lies wholly in view, and the screen is at rest. */
struct fanlight_frame program_await(const char *title);

/* Waits until the pixel has the colour, or until it has any other. */
void program_await_pixel(int x, int y, uint32_t color, bool having);

/* Waits until the command succeeds in the home folder and prints this text, among any other. */
void program_await_output(const char *command, const char *text);

/* Presses the keys, or clicks, and waits for something of a menu's size to appear. */
void program_open_menu(const char *keys);
void program_open_menu_at(const char *button, int x, int y);

/* Presses Super with "Left", "Right" or "Up", and waits until the window fills that area. */
void program_snap(const char *title, const char *key);

/* Presses Super+Down, and waits until the window has the size of `before`. */
void program_restore(const char *title, struct fanlight_frame before);

/* Drags it by its title bar to the "Left", "Right" or "Up" edge, and waits as program_snap(). */
void program_drag_to_edge(const char *title, const char *edge);

/* Presses Super+Q, and waits for the window to go. */
void program_close(const char *title);

/* Saves the screen, if FANLIGHT_TEST_SCREENSHOTS names a folder. */
PRINTF(1) void program_keep_screenshot(const char *format, ...);
