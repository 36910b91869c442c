/*
 * Small programs in real toolkits, from puppets/, that do as a test tells them. Each window is a
 * page of one colour that takes typing. Its title names it, and is unique in the session.
 *
 *     desk_start_everyday("");
 *     struct puppet *app = puppet_start(QT6);
 *     PUPPET_OPEN(app, "document", RED, .width = 800, .height = 500);
 *     PUPPET_OPEN(app, "find", GREEN, .parent = "document", .modal = true);
 *     ctl_type("milk");
 *     AWAIT_FACT(app, "find", "text", "milk");
 */
#pragma once

#include "tests/fixture/desk.h"

enum toolkit {
	GTK3,
	GTK4,
	QT6,
	GTK3_X11,
	QT6_X11,
	TOOLKIT_COUNT
};

/* For TEST_EACH(). */
extern const enum toolkit puppet_toolkits[TOOLKIT_COUNT];

struct puppet {
	struct process *process;
	int orders;
};

struct puppet_spec {
	const char *title;
	uint32_t color;
	int width, height; /* 400x300 by default. Only GTK 4 counts its title bar in */
	int min_width, min_height; /* of the page */
	const char *parent; /* its title, which makes this a dialog */
	/* "utility", "splashscreen" or "tooltip", and in GTK 3 any GdkWindowTypeHint. Not in GTK 4 */
	const char *hint;
	bool modal;
	bool fixed; /* cannot be resized */
	bool no_input; /* declines the keyboard. Not in GTK 4 */
	bool undecorated;
};

/* Starts it with no window. `launcher` is a command such as "env GDK_SCALE=2". */
struct puppet *puppet_start(enum toolkit toolkit);
struct puppet *puppet_start_behind(const char *launcher, enum toolkit toolkit);

/* Opens a window, and waits until it is visible. It may still be fading in. */
#define PUPPET_OPEN(puppet, name, ...) \
	puppet_open(puppet, &(struct puppet_spec){.title = (name), .color = __VA_ARGS__})

void puppet_open(struct puppet *puppet, const struct puppet_spec *spec);

/* Closes it, and waits until it has gone. */
void puppet_close(struct puppet *puppet, const char *title);

/* From now on, a right click in the page opens a menu with one item of this colour and size. */
void puppet_set_menu(struct puppet *puppet, const char *title, uint32_t color, int width,
                     int height);

/*
 * Runs a line of Python in it. Each of `windows` has resize(width, height), maximize(),
 * fullscreen() and restore(), as in "windows['document'].maximize()".
 */
PRINTF(2) void puppet_run(struct puppet *puppet, const char *format, ...);

/*
 * What it has last reported of a window, or "" if nothing:
 *     "text"    all that the page holds
 *     "size"    "width height" as last drawn, measured as in the spec
 *     "active"  "yes" or "no"
 *     "menu"    "open" or "closed"
 *     "chosen"  "yes" once the menu's item has been clicked
 *     "pen"     "down", "motion" or "up", x, y and the pressure, after follow_pen() in GTK
 */
const char *puppet_fact(const struct puppet *puppet, const char *title, const char *fact);

/* Waits until the fact is as expected, and returns the last value that it saw. */
const char *puppet_await(const struct puppet *puppet, const char *title, const char *fact,
                         const char *expected);

#define AWAIT_FACT(puppet, title, fact, expected) \
	ck_assert_str_eq(puppet_await(puppet, title, fact, expected), expected)
