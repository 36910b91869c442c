/*
 * One small program on the binding, written in C and in Python, that does as a test tells it.
 *
 *     new WINDOW RRGGBB           an undecorated window of 200x100, which can be dragged
 *     show, hide, destroy, decorate WINDOW
 *     parent WINDOW PARENT        makes it transient
 *     set WINDOW PROPERTY=VALUE...
 *     get WINDOW PROPERTY         says "WINDOW PROPERTY VALUE"
 *     toast TOAST PROPERTY=VALUE...    shows it
 *     cancel TOAST, cancel-toasts
 *     request PERMISSION          says "granted", or "failed DOMAIN CODE"
 *     abandon                     cancels all requests
 *     about                       says "about SUPPORTED PACKAGE STATE_OF_OVERLAY"
 *     exit                        at once, as a crash would
 *
 * It says each signal as "NAME SIGNAL ARGUMENTS", with enums as numbers.
 */
#pragma once

#include "tests/fixture/card.h"

struct actor_kind {
	int gtk;
	bool python;
};

/* For TEST_EACH(). */
extern const struct actor_kind actor_kinds[4];

/* Starts it as the package ASKER, or behind another command such as "env GDK_BACKEND=x11". */
struct process *actor_start(const struct actor_kind *kind);
struct process *actor_start_behind(const char *launcher, const struct actor_kind *kind);

/* Orders between semicolons run with no turn of GTK's loop. Waits until the compositor has all. */
PRINTF(1) void actor_do(const char *format, ...);

/* Waits for this line, and passes over those before it. */
PRINTF(1) void actor_expect(const char *format, ...);

/* Has it destroy its windows and end. Fails if it has leaked or has been warned. */
void actor_finish(void);

/* Variables with which the system's Python finds the binding and can load it. */
const char *actor_python_environment(void);
