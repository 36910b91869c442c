/* The compositor that is measured, and our connection to it. Any failure ends the program. */
#pragma once

#include <sys/types.h>

#include "client/plain/globals.h"

struct subject {
	pid_t pid;
	double started; /* by subject_wall_us() */
	struct wl_display *display;
	struct plain_globals globals;
	const char *title, *app_id; /* of its windows, if not NULL */
};

/* Runs the command, and connects once it has a socket in XDG_RUNTIME_DIR, which must be empty. */
void subject_start(struct subject *subject, char **command);
void subject_stop(struct subject *subject);

/* Binds version 1 of a global. If there is none, it reports that and ends the program. */
void *subject_bind(struct subject *subject, const struct wl_interface *interface);

/* If the seat has one, as any real client does. Call it before anything else. */
void subject_take_keyboard(struct subject *subject);

void subject_sync(struct subject *subject);

/* Serves events until the flag is set. */
void subject_await(struct subject *subject, const bool *flag);

double subject_wall_us(void);

/* The processor time and the resident memory of a process, with all its threads. */
double subject_cpu_us(pid_t pid);
double subject_resident_mib(pid_t pid);

/* Prints a line for report.py. */
void subject_report(const char *measure, double value);

[[noreturn]] void subject_fail(const char *what);
